load: [keys.rb, main.rb]
run: |
  p Client.new.proxy
findings:
  - main.rb:7 memoize unsafe assigned-elsewhere
