run: |
  p Listed.tags, Book.tags
findings:
  - input.rb:2 class-vars unsafe unknown-ancestor
  - input.rb:14 class-vars unsafe unknown-ancestor
