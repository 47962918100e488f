run: |
  p Inbox.new([1]).top
findings:
  - input.rb:8 memoize unsafe assigned-elsewhere
