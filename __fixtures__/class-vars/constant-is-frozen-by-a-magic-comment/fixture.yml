strategy: constant
run: |
  p A.new.add(1)
findings:
  - input.rb:3 class-vars refused not-constant
