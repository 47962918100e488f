strategy: constant
run: 'p A.new.x

  '
findings:
  - input.rb:2 class-vars safe
