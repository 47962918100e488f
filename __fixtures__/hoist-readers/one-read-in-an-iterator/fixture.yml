run: |
  p Grid.new(2).scale([1])
findings: []
