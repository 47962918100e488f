run: |
  p Page.new.user
findings:
  - input.rb:9 memoize unsafe assigned-elsewhere
