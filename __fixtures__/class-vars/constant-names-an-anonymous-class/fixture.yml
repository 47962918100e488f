run: 'p A.new.x

  '
findings:
  - input.rb:2 class-vars safe
  - input.rb:3 class-vars safe
