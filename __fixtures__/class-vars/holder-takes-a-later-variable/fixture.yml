run: |
  MailJob.retry!
  p Job.tries
