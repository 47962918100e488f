run: |
  p A.new.go(Bag.new)
findings:
  - input.rb:8 class-vars safe
  - input.rb:9 class-vars safe
  - input.rb:10 class-vars safe
  - input.rb:11 class-vars safe
