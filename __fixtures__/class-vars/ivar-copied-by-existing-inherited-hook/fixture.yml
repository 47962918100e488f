run: 'p Base::Kid.level

  '
findings:
  - input.rb:2 class-vars safe
