findings:
  - input.rb:4 class-vars refused reflection
