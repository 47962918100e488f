findings:
  - input.rb:4 class-vars safe
