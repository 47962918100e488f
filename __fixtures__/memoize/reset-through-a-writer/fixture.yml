run: |
  board = Board.new
  board.top = nil
  p board.top
findings:
  - input.rb:5 memoize refused assigned-elsewhere
