run: 'p A.new.l

  '
findings:
  - a.rb:1 class-vars safe
