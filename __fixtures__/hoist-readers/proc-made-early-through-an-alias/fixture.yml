run: 'p A.new.run

  '
findings:
  - input.rb:7 hoist-readers unsafe set-later
