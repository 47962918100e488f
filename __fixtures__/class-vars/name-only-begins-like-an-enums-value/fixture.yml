findings:
  - input.rb:3 class-vars safe
