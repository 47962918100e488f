run: |
  p Ids.take, Class.new { include Ids; def go = take }.new.go, Ids.take
findings:
  - input.rb:2 class-vars safe
