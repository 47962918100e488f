run: 'p A.new.get

  '
findings:
  - input.rb:2 class-vars refused eval-string
