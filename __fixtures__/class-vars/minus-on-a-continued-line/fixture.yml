run: |
  p Quota.new.left
findings:
  - input.rb:2 class-vars safe
