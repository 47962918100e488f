run: |
  louder
  p verbosity
findings:
  - input.rb:1 globals refused aliased
