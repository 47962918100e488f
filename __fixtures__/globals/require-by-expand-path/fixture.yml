run: 'p b, c, d

  '
findings:
  - a.rb:1 globals safe
