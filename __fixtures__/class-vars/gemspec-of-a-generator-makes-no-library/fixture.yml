run: |
  Trap.note(:up)
  p Trap.note(:down)
findings:
  - lib/trap.rb:3 class-vars safe
