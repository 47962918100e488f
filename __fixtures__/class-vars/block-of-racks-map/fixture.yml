findings:
  - input.rb:5 class-vars safe
