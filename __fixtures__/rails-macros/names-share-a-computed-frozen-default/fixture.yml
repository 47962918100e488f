run: |
  p Config.signing_key == Config.verifying_key
findings:
  - input.rb:2 rails-macros safe
  - input.rb:2 rails-macros safe
