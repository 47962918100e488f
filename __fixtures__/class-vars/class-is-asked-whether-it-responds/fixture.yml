run: |
  p 1
findings:
  - input.rb:2 class-vars safe
