run: |
  class Mid < Plugin; end
  class Leaf < Mid; end
  p Plugin.all, Leaf.all
findings:
  - input.rb:2 class-vars safe
