run: |
  p Cache.store(:a)
findings:
  - input.rb:2 class-vars safe
  - input.rb:3 class-vars safe
  - input.rb:4 class-vars safe
