run: 'Db.connect; p Db.query

  '
findings:
  - input.rb:2 class-vars safe
