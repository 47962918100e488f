run: |
  p Users.new(Probe.new(1)).label("Ann")
findings:
  - input.rb:8 memoize safe
