run: 'p Color.count

  '
findings:
  - color.rb:2 class-vars safe
