findings:
  - input.rb:7 hoist-ivars unsafe proc-escapes
