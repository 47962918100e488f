run: |
  p Team.new([]).label
findings:
  - input.rb:9 memoize safe
