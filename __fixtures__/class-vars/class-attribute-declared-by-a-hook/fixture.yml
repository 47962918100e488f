findings:
  - input.rb:8 class-vars safe
