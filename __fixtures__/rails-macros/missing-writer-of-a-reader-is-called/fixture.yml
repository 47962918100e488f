run: |
  p IssueQuery.configure(5), IssueQuery.limit
findings:
  - input.rb:12 rails-macros safe
