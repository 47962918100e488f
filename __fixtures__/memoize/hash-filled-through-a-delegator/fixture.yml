run: |
  s = Store.new; s.get(1); s[1] = nil; p s.get(1)
findings:
  - input.rb:7 memoize refused assigned-elsewhere
