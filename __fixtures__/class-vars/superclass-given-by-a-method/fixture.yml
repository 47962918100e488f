run: |
  Post.use(:dark)
  p Page.theme
findings:
  - page.rb:2 class-vars safe
