run: |
  p Gopher.build(host: "example.test").port
findings:
  - input.rb:4 class-vars safe
