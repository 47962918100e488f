run: |
  Ruler.units << "mi"
  p Ruler.units
