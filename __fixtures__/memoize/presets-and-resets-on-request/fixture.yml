unsafe: true
run: |
  rows = Probe.new(nil)
  board = Board.new(rows)
  p board.reload
  2.times { board.top }
  board.reload
  2.times { board.top }
  p rows.calls, Board.new([7]).top
prints: |
  nil
  2
  7
findings:
  - input.rb:8 memoize unsafe assigned-elsewhere
