run: |
  p Parser.new(%w[go.sum]).manifest
findings:
  - input.rb:18 memoize safe
