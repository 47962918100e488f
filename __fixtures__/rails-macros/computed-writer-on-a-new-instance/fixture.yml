run: |
  build_upload(root: "/tmp"); p Upload.root
findings:
  - input.rb:2 rails-macros safe
