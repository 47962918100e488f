strategy: lookup
run: 'set; p Kid.new.f, Base.new.f

  '
findings:
  - input.rb:2 class-vars refused reflection
