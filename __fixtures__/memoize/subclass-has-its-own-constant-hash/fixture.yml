run: |
  p Finder.new.row(1), Guest.new.row(1), Guest.new.row(5)
findings:
  - input.rb:5 memoize refused unknown-hash
