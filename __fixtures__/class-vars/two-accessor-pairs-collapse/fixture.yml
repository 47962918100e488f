run: 'p C.a, C.b

  '
findings:
  - input.rb:16 class-vars safe
  - input.rb:16 class-vars safe
