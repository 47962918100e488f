load: [main.rb]
run: |
  p Batch.new.step
findings:
  - main.rb:3 globals safe
