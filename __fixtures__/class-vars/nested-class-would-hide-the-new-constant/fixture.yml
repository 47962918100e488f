run: |
  p Shop::Shelf.count, Shop::Shelf::Outlet.count
findings:
  - input.rb:2 class-vars safe
  - input.rb:5 class-vars safe
