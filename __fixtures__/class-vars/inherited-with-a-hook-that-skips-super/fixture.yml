strategy: inherited
run: |
  p Bottom.level
findings:
  - input.rb:2 class-vars refused inherited-hook
