run: |
  board = Board.new
  board.top; forget(board)
  p board.top
findings:
  - board.rb:3 memoize unsafe assigned-elsewhere
