run: 'p B.new.raw

  '
findings:
  - input.rb:2 class-vars safe
