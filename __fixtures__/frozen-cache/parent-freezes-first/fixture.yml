run: |
  p Child.new(1, [2]).id
findings:
  - input.rb:17 frozen-cache safe
