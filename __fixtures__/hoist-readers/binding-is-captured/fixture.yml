min-reads: 2
run: |
  p View.new("*").locals([1])
findings:
  - input.rb:9 hoist-readers refused binding
