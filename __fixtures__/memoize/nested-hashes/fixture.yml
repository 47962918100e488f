run: |
  rows = Probe.new(nil)
  grid = Grid.new(rows)
  2.times { [grid.cell(1, 2), grid.name(1, 2), grid.big(1), grid.mark(1, 2), grid.pair(1, 2)] }
  p rows.calls
prints: |
  5
findings:
  - input.rb:10 memoize safe
  - input.rb:15 memoize safe
  - input.rb:19 memoize safe
  - input.rb:23 memoize safe
  - input.rb:27 memoize safe
