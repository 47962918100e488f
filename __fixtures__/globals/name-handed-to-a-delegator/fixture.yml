run: |
  p Cache.new[:a]
findings:
  - input.rb:2 globals refused eval-string
