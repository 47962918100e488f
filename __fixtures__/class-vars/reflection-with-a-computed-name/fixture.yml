run: |
  p Limits.limit(:read)
findings:
  - input.rb:2 class-vars refused computed-name
