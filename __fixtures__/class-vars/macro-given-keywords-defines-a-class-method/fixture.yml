run: |
  p Job.new.again, Job.retries
findings:
  - input.rb:8 class-vars safe
