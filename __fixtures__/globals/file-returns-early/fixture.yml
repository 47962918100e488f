run: 'c; p b

  '
findings:
  - a.rb:2 globals refused no-initial-value
