run: 'p a, b

  '
findings:
  - a.rb:1 globals safe
  - b.rb:2 globals safe
