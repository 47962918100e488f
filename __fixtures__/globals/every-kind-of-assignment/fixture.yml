run: 'p s, t, u, v(2), w

  '
findings:
  - input.rb:1 globals safe
  - input.rb:1 globals safe
  - input.rb:2 globals safe
  - input.rb:2 globals safe
