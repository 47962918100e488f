run: |
  MailJob.retry!
  p Job.tries
findings:
  - input.rb:9 class-vars safe
