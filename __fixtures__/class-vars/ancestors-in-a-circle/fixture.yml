mentions:
  - whose ancestors run in a circle
findings:
  - one.rb:2 class-vars refused no-single-owner
