run: |
  MailJob.queue = :mail
  p Job.queue, MailJob.queue
findings:
  - input.rb:2 class-vars safe
