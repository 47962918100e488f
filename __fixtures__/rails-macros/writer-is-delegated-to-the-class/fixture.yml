run: |
  Settings.host = "a"
  p Mailer.host
findings:
  - input.rb:4 rails-macros safe
