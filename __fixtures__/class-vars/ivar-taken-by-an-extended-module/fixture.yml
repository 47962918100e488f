run: 'C.set; p C.logger, C.get

  '
findings:
  - input.rb:4 class-vars safe
