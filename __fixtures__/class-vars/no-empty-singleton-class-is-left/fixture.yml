run: |
  p Tracer.enter, Tracer.enter
findings:
  - input.rb:3 class-vars safe
