findings:
  - input.rb:6 class-vars refused rails-macro
mentions:
  - spell its names out
