strategy: inherited
run: |
  p Sub.new.x
findings:
  - lib/base.rb:3 class-vars refused inherited-hook
