load: [ranked.rb, board.rb]
run: |
  board = Board.new
  board.top; board.reload
  p board.top
findings:
  - ranked.rb:3 memoize unsafe assigned-elsewhere
