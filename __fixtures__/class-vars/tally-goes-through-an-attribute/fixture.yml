run: |
  2.times { Job.new.perform }
  p Job.done
findings:
  - input.rb:2 class-vars safe
