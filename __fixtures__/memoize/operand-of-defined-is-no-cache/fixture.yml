run: |
  p List.new([]).kind
findings: []
