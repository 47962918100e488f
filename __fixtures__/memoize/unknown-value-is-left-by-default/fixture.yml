run: |
  p Bill.new(Probe.new(3)).tax
findings: []
