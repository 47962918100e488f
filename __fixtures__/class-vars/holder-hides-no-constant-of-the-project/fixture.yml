run: |
  Billing.parse("WA")
  p Address.last.code
findings:
  - input.rb:4 class-vars safe
