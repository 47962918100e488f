run: 'p((A.new.m rescue 3))

  '
findings:
  - input.rb:2 frozen-cache safe
