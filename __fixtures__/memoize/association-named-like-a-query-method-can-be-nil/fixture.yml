run: |
  p Receipt.new(Struct.new(:order).new(nil)).part(:order)
findings:
  - input.rb:7 memoize refused assigned-elsewhere
