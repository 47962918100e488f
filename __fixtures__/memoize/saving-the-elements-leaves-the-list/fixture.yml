run: |
  x = Batch.new([Probe.new(true)])
  p x.empty?
  x.save
  p x.empty?
findings:
  - input.rb:9 memoize safe
