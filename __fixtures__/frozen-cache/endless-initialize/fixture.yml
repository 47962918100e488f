run: 'p((A.new.a rescue 1))

  '
findings:
  - input.rb:3 frozen-cache safe
