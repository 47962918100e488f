run: |
  p Paged.size
findings:
  - input.rb:2 class-vars refused no-single-owner
