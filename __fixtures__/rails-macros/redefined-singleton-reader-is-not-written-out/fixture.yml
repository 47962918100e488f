run: |
  p Tabs.main
findings:
  - lib/kit.rb:2 rails-macros safe
