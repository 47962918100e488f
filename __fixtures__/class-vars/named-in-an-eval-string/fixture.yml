run: |
  Counter.new.bump
  p Counter.new.total
findings:
  - input.rb:2 class-vars refused eval-string
