run: |
  p Greeter.new.switch(:de)
findings:
  - input.rb:2 class-vars safe
