run: |
  p Settings.host
findings:
  - input.rb:2 class-vars refused eval-string
