findings:
  - lib/board.rb:3 memoize unsafe assigned-elsewhere
