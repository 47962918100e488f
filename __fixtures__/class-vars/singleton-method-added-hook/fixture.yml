run: 'p Cmd.new.names

  '
findings:
  - input.rb:2 class-vars safe
