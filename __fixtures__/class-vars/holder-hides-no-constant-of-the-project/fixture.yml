run: |
  Billing.parse("WA")
  p Address.last.code
