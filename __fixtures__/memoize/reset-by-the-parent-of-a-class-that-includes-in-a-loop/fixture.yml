run: |
  p Menu.default
  Menu.forget
  p Menu.default
findings:
  - input.rb:10 memoize unsafe assigned-elsewhere
