findings:
  - input.rb:7 class-vars refused no-owner
