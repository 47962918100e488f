run: |
  p rests([1, 1], "3")
findings: []
