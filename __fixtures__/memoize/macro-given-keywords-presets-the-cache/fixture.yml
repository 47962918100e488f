run: |
  p Invoice.new(users: []).payer
findings:
  - input.rb:11 memoize unsafe assigned-elsewhere
