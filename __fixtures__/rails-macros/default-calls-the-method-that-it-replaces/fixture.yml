run: |
  p Billing.timeout
findings:
  - input.rb:6 rails-macros refused macro-arguments
