load: [support.rb, main.rb]
run: |
  p Upload.root
findings:
  - main.rb:3 class-vars refused rails-macro
