run: |
  Other.bump; p Task.count
findings:
  - input.rb:2 class-vars safe
