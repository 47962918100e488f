findings:
  - limits.rb:4 rails-macros unsafe unknown-ancestor
