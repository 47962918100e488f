unsafe: true
run: |
  gate = Gate.new
  gate.limit = 5
  p gate.to_proc.call(1)
findings:
  - input.rb:5 hoist-readers unsafe variable-changes
