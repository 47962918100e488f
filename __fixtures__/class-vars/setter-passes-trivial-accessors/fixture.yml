run: |
  Client.timeout = 7
  p Client.new.deadline(1)
findings:
  - input.rb:2 class-vars safe
