run: |
  Gate.attempts = 5
  Gate.scope(:user)
  p Gate.scopes, Gate.respond_to?(:scopes=)
findings:
  - lib/gate.rb:2 rails-macros safe
  - lib/gate.rb:5 rails-macros safe
