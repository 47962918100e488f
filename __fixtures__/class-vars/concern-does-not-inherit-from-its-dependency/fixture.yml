run: |
  p Listed.tags, Featured.tags
findings:
  - input.rb:4 class-vars safe
  - input.rb:13 class-vars safe
