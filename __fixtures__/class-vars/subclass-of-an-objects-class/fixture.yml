run: |
  Base.bump
  p SPY.bump
findings:
  - a.rb:2 class-vars safe
