findings:
  - input.rb:1 hoist-constants refused binding
