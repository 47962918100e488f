run: |
  c = Codec.new
  p c.preferred
  Codec.support(:json)
  p c.preferred
findings:
  - input.rb:9 memoize unsafe retry-state
