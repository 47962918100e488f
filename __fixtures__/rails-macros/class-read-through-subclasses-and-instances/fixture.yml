run: |
  Upload.root = "/store"
  p Avatar.root, Avatar.new.path
findings:
  - app/models/upload.rb:2 rails-macros safe
