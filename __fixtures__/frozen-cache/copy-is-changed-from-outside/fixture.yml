run: |
  one = Amount.new(1)
  p [2, 3].map { |cents| one.dup.tap { _1.cents = cents }.label }
findings:
  - input.rb:9 frozen-cache refused copied-object
