run: |
  queue = []
  worker = Worker.new(queue)
  worker.job
  queue << :late
  p worker.job
findings:
  - input.rb:7 memoize unsafe retry-state
