run: |
  Order.new.audit; Refund.new.audit
  p Order.new.events
findings:
  - input.rb:2 class-vars safe
