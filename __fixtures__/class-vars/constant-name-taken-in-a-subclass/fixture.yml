run: |
  p Child.new.both
findings:
  - input.rb:2 class-vars safe
