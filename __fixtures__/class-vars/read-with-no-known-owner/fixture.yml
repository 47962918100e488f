run: |
  p Mine.new.key
findings:
  - input.rb:5 class-vars refused no-owner
