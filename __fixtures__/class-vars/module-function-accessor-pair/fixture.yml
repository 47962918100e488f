run: 'U.v = 2; p U.v

  '
findings:
  - input.rb:2 class-vars safe
