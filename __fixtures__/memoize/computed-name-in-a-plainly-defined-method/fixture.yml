run: |
  gate = Gate.new
  gate.forget(:open)
  p gate.open?
findings:
  - input.rb:7 memoize refused assigned-elsewhere
