run: |
  odds = Odds.new
  p odds.odd?(2), odds.odd?(2), Notes.new.forget(2)
findings:
  - input.rb:3 memoize safe
