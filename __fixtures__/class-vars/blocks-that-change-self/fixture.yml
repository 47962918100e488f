run: |
  p Builder::Part.new(1).mark, Builder.new.mark, Builder.probe(Object.new)
findings:
  - input.rb:2 class-vars safe
