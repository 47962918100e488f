run: |
  p state
findings:
  - main.rb:1 globals refused eval-string
  - main.rb:2 globals safe
