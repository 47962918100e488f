run: |
  p pairs
findings:
  - input.rb:1 globals safe
