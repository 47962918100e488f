run: |
  p A.new.go
findings:
  - input.rb:8 class-vars safe
  - input.rb:9 class-vars safe
