findings:
  - input.rb:2 class-vars refused defined-expression
