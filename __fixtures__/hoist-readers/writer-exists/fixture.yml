run: |
  gate = Gate.new
  test = gate.to_proc
  gate.limit = 5
  p test.call(1)
findings:
  - input.rb:5 hoist-readers unsafe variable-changes
