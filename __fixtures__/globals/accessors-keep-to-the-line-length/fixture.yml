line-length: 50
run: |
  p fetch
findings:
  - input.rb:1 globals safe
  - input.rb:2 globals safe
  - input.rb:3 globals safe
