run: |
  p Page.new("live").draft?
findings:
  - input.rb:12 memoize safe
