run: |
  p lists([[1], 2])
findings:
  - input.rb:2 hoist-constants safe
