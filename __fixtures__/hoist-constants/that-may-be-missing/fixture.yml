min-reads: 2
run: |
  p wrap([nil])
findings:
  - input.rb:2 hoist-constants refused may-be-missing
