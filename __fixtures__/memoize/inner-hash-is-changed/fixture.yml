run: |
  client = Client.new
  p client.proxy
  Setup.call(client)
  p client.proxy
findings:
  - input.rb:9 memoize unsafe retry-state
