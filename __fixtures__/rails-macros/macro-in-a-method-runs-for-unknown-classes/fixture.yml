unsafe: true
run: |
  p Issue.new.event_options
findings:
  - input.rb:3 rails-macros unsafe unknown-ancestor
