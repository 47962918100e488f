run: |
  4.times { Batch.new.step }
findings:
  - input.rb:1 globals safe
