run: |
  p Proxy.new.ping, Proxy.new.ping
findings:
  - input.rb:2 class-vars safe
