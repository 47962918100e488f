run: |
  2.times { Shop::Item.new.touch }
  p Shop::Base.hits
  Shop::Item.reset!
  p Shop::Base.hits
findings:
  - lib/shop/base.rb:3 class-vars safe
