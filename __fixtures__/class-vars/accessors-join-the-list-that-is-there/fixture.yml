run: |
  Mailer.port += 1
  p Mailer.port
