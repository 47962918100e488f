strategy: lookup
run: 'Kid.set(2); p Kid.f, Base.f

  '
prints: |
  2
  1
findings:
  - input.rb:2 class-vars safe
