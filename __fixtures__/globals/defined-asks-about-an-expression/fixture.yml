findings:
  - input.rb:1 globals refused defined-expression
