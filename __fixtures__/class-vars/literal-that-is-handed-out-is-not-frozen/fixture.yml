run: |
  Ruler.units << "mi"
  p Ruler.units
findings:
  - input.rb:2 class-vars safe
