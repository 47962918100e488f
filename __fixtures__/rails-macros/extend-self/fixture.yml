run: |
  Conf.move("b"); p Conf.url
findings:
  - input.rb:3 rails-macros safe
