findings:
  - boot.rb:3 class-vars safe
