run: |
  p Report.new(Probe.new(1)).status
findings:
  - input.rb:7 memoize safe
