run: |
  probe = Probe2.new([])
  p probe.top, probe.top
findings: []
