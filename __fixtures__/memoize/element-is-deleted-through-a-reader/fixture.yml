run: |
  b = Batch.new(%w[a])
  p b.done?
  b.finish("a")
  p b.done?
findings:
  - input.rb:11 memoize unsafe retry-state
