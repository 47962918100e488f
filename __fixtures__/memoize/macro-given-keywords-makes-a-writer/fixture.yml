run: |
  c = Client.new; c.proxy = nil; p c.proxy
findings:
  - input.rb:7 memoize unsafe assigned-elsewhere
