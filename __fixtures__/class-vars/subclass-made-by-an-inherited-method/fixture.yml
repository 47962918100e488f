run: |
  Post.variant.seen << 1
  p Post.seen
findings:
  - input.rb:6 class-vars safe
