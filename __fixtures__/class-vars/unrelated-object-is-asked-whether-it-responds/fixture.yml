run: |
  Job.rename("b")
  p Job.new.show, Tag.title(1)
findings:
  - job.rb:2 class-vars safe
