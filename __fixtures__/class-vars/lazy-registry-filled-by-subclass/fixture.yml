run: 'p Base.registry

  '
findings:
  - input.rb:3 class-vars safe
