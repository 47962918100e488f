run: |
  Client.timeout = 4
  p Client.timeout, Client.new.deadline(1), Class.new(Client).new.deadline(2)
findings:
  - input.rb:2 class-vars safe
