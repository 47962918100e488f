run: |
  p Clock.now
findings:
  - input.rb:2 class-vars safe
