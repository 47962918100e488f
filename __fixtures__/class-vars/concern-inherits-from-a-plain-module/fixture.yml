run: |
  p Listed.tags, Featured.tags
findings:
  - input.rb:2 class-vars safe
