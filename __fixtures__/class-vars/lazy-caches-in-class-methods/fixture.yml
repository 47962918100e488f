run: 'p Geo.find(:a)

  '
findings:
  - input.rb:3 class-vars safe
  - input.rb:9 class-vars safe
