run: 'p Page.new.render

  '
findings:
  - input.rb:3 class-vars refused eval-string
