run: |
  worker = Class.new { include Report }.new
  p worker.run, worker.run
findings:
  - input.rb:2 class-vars safe
