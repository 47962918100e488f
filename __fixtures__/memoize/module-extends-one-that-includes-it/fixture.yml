run: |
  p Class.new { include Top }.top
findings:
  - input.rb:6 memoize safe
