run: |
  p Users.new(Probe.new(1)).label("Ann")
findings:
  - input.rb:9 memoize safe
  - input.rb:10 memoize safe
