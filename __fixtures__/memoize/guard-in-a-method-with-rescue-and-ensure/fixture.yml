run: 'a=A.new(Probe.new(false)); p a.ok?, a.ok?

  '
findings:
  - input.rb:4 memoize safe
