run: |
  p step
findings: []
