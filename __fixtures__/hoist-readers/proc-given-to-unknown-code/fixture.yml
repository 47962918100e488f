findings:
  - input.rb:7 hoist-readers unsafe proc-escapes
