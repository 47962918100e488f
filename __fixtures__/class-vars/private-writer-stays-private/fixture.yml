run: 'C.set(2); p C.a, C.respond_to?(:a=)

  '
findings:
  - input.rb:2 class-vars safe
