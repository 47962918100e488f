run: |
  p show
findings:
  - input.rb:2 globals safe
