run: |
  p Gast.new.komm
findings:
  - input.rb:4 class-vars safe
