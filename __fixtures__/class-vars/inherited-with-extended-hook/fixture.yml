strategy: inherited
run: 'p Kid.a

  '
findings:
  - input.rb:4 class-vars safe
