findings:
  - input.rb:5 hoist-ivars refused binding
