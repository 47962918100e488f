run: 'p((A.new.a rescue :frozen))

  '
findings:
  - input.rb:6 memoize refused frozen-object
