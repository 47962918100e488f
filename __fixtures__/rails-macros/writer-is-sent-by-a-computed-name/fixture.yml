run: |
  Client.new(timeout: 5)
  p Client.timeout
findings:
  - input.rb:2 rails-macros safe
