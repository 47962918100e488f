findings:
  - config/initializers/gm.rb:3 class-vars unsafe unknown-ancestor
