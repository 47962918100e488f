findings:
  - app/models/post.rb:2 rails-macros safe
