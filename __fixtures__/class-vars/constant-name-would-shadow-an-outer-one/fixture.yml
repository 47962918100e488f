run: |
  p Quota.new.both
findings:
  - input.rb:4 class-vars safe
