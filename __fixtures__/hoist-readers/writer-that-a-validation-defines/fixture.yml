findings:
  - input.rb:9 hoist-readers unsafe variable-changes
