run: 'p r

  '
findings:
  - input.rb:2 globals refused eval-string
