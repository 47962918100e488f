strategy: lookup
run: |
  p Parser.default, Lax.default
findings:
  - input.rb:3 class-vars safe
