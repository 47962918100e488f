run: |
  p Node.new(1).ids(Node.new(2))
findings: []
