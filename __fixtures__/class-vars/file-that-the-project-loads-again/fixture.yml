load: [lib/price_decorator.rb, boot.rb]
run: |
  $VERBOSE = false
  2.times { prepare }
  p Price.new.total
findings:
  - lib/price_decorator.rb:2 class-vars safe
