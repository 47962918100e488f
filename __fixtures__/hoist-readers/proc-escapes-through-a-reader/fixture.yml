findings:
  - rule.rb:6 hoist-readers unsafe proc-escapes
