run: |
  k = Picker.new
  p k.primary
  k.up("b")
  p k.primary
findings:
  - input.rb:13 memoize unsafe retry-state
