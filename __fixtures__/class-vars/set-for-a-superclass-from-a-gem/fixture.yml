findings:
  - input.rb:2 class-vars unsafe unknown-ancestor
