run: |
  Post.tags << 1
  p Post.new.tags, Post.kind
findings:
  - input.rb:3 rails-macros safe
  - input.rb:5 rails-macros safe
