run: 'p part

  '
findings:
  - lib/app.rb:1 globals unsafe load-order
