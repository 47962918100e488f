run: 'p Conf.instance.mark

  '
findings:
  - input.rb:4 class-vars safe
