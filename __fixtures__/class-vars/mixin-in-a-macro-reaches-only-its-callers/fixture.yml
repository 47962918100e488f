run: |
  p Post.new.page_size, Report.new.rows
findings:
  - input.rb:2 class-vars safe
  - input.rb:12 class-vars safe
