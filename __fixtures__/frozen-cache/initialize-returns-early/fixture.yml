run: 'p A.new(1, mutable: true).double

  '
findings:
  - input.rb:7 frozen-cache safe
