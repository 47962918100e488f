run: |
  Codecs.register(:a, 1)
  p Codecs[:a]
findings:
  - input.rb:2 class-vars safe
