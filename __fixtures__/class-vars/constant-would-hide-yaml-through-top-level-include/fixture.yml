strategy: constant
run: 'p Report.new.go

  '
findings:
  - a.rb:2 class-vars safe
