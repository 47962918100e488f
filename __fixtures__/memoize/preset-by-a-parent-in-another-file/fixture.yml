run: |
  p Inbox.new([1]).top
findings:
  - inbox.rb:3 memoize unsafe assigned-elsewhere
