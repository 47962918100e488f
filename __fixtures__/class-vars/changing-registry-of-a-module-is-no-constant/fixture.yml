run: |
  Codecs.register(:a, 1)
  p Codecs[:a]
