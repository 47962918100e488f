min-reads: 1
findings:
  - input.rb:8 hoist-constants refused constant-changes
