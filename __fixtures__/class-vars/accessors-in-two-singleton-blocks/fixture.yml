run: |
  p Config.level
findings:
  - input.rb:4 class-vars safe
