run: 'p a

  '
findings:
  - input.rb:1 globals safe
  - input.rb:2 globals safe
  - input.rb:3 globals safe
  - input.rb:4 globals safe
  - input.rb:5 globals safe
  - input.rb:6 globals safe
