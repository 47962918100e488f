run: |
  Mailer.host = "mail"
  p Mailer.new.url, Mailer.new.respond_to?(:host)
findings:
  - input.rb:2 rails-macros safe
