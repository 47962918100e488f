run: |
  p Library.new(Probe.new(nil), Probe.new(nil)).atlas
findings:
  - input.rb:8 memoize refused assigned-elsewhere
