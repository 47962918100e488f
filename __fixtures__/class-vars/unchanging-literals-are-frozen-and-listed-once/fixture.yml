run: |
  p Ruler.new.unit?("m"), Ruler.new.scale
