strategy: inherited
run: 'p Class.new(Base).new.a

  '
findings:
  - input.rb:2 class-vars safe
