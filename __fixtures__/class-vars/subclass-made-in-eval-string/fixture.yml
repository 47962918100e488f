run: |
  A.new.set(:b)
  p Base.mode
findings:
  - input.rb:2 class-vars safe
