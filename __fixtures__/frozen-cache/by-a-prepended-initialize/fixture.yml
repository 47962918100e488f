run: 'p((A.new(1).a rescue 2))

  '
findings:
  - input.rb:10 frozen-cache safe
