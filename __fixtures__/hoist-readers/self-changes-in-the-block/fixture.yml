unsafe: true
run: |
  p Node.new(1).ids([Node.new(2)]), Node.new(1).subclass.new(3).twice
findings: []
