findings:
  - input.rb:2 class-vars safe
