run: |
  p Grid.new(2).pair
findings: []
