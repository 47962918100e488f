load: [keys.rb, main.rb]
run: |
  c = Client.new; c.proxy = nil; p c.proxy
findings:
  - main.rb:7 memoize unsafe assigned-elsewhere
