min-reads: 1
run: |
  p Box.large([1])
findings:
  - input.rb:9 hoist-constants refused may-be-missing
