findings:
  - lib/configurable.rb:4 rails-macros unsafe unknown-ancestor
