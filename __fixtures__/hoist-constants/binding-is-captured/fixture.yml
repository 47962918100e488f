findings:
  - input.rb:2 hoist-constants refused binding
