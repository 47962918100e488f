run: |
  Proxy.log = log = []
  p Proxy.new("ab").size, log
findings:
  - input.rb:3 class-vars safe
