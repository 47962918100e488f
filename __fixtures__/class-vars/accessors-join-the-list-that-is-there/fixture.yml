run: |
  Mailer.port += 1
  p Mailer.port
findings:
  - input.rb:2 class-vars safe
