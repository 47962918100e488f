findings:
  - input.rb:11 hoist-readers unsafe overridden
