run: |
  Item.new; p Lib::Base.count
findings:
  - input.rb:3 class-vars safe
