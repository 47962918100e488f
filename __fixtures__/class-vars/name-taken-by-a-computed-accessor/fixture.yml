run: |
  Conf.port = 8080
  p Conf.default_port, Conf.port
findings:
  - input.rb:6 class-vars safe
