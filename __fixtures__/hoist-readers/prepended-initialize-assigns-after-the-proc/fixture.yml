run: 'p A.new.run

  '
findings:
  - input.rb:12 hoist-readers unsafe set-later
