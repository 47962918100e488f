run: 'p Marshal.load(Marshal.dump(A.new(1))).double

  '
findings:
  - input.rb:8 frozen-cache refused no-initialize
