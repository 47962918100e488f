run: |
  sample = Probe.new(3)
  batch = Batch.new(sample)
  p batch.sour?, batch.sour?, sample.calls
prints: |
  false
  false
  1
findings:
  - input.rb:16 memoize safe
