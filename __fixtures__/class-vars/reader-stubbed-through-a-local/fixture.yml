findings:
  - main.rb:2 class-vars safe
