run: |
  directory = Directory.new([1])
  directory.user(1); directory.forget(1)
  p directory.user(1)
findings:
  - input.rb:8 memoize unsafe assigned-elsewhere
