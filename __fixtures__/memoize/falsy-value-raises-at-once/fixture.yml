run: |
  p Font.new([1]).map
findings: []
