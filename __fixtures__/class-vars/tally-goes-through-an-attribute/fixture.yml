run: |
  2.times { Job.new.perform }
  p Job.done
