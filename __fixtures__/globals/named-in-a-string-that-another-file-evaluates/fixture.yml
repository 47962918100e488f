run: |
  p level
findings:
  - main.rb:3 globals unsafe eval-string
  - main.rb:4 globals safe
