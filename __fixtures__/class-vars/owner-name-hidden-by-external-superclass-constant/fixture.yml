strategy: shared
run: 'p Formatter.new(nil).count

  '
findings:
  - input.rb:3 class-vars safe
