findings:
  - input.rb:15 hoist-readers unsafe variable-changes
