findings:
  - input.rb:4 class-vars unsafe unknown-ancestor
  - input.rb:10 class-vars unsafe unknown-ancestor
