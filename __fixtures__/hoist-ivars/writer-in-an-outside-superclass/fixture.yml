findings:
  - input.rb:9 hoist-ivars refused variable-changes
  - input.rb:12 hoist-ivars refused variable-changes
