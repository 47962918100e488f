findings:
  - input.rb:3 class-vars refused unnamed-owner
