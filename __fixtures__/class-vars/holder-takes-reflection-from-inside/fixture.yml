library: true
run: |
  Class.new(Loaders).static << 1
  p Loaders.static
findings:
  - input.rb:3 class-vars safe
