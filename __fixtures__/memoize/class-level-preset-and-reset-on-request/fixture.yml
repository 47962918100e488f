unsafe: true
run: 'p Conf.path.nil?, Conf.reset!, Conf.path.nil?

  '
findings:
  - input.rb:5 memoize unsafe assigned-elsewhere
