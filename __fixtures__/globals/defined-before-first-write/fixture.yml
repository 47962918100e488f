run: 'p d; s; p d, r

  '
findings:
  - input.rb:2 globals safe
