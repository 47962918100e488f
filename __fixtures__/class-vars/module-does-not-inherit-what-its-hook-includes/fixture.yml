run: |
  p Listed.tags, Featured.tags
findings:
  - input.rb:2 class-vars safe
  - input.rb:10 class-vars safe
