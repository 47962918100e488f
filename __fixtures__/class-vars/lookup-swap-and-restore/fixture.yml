strategy: lookup
run: 'Kid.with(2) { p Kid.f }; p Kid.f, Base.f

  '
findings:
  - input.rb:2 class-vars safe
