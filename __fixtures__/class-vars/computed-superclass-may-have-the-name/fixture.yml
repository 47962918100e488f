findings:
  - input.rb:4 class-vars safe
  - input.rb:5 class-vars safe
