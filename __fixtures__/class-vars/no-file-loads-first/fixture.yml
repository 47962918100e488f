findings:
  - a.rb:2 class-vars refused load-order
