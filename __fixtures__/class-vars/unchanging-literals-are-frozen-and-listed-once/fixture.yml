run: |
  p Ruler.new.unit?("m"), Ruler.new.scale
findings:
  - input.rb:2 class-vars safe
  - input.rb:3 class-vars safe
