run: |
  Post.variant.seen << 1
  p Post.seen
