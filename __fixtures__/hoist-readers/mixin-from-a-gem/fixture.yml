findings:
  - input.rb:7 hoist-readers unsafe unknown-ancestor
