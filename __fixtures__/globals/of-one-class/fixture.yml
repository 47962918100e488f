run: |
  p Batch.new.step, Child.new.step, Store.fetch(:a)
findings:
  - input.rb:11 globals safe
  - input.rb:17 globals safe
