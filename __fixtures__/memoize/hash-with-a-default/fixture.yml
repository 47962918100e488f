run: |
  p Access.new.allowed?("bo")
findings:
  - input.rb:7 memoize refused hash-default
