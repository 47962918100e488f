run: |
  p Mailer.on_error.call(1)
findings:
  - input.rb:2 rails-macros safe
