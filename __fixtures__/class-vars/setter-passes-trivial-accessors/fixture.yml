run: |
  Client.timeout = 7
  p Client.new.deadline(1)
