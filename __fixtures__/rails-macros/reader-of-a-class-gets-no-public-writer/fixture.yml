run: |
  p IssueQuery.new.operators, Query.respond_to?(:operators=), Query.new.respond_to?(:operators=), Query.respond_to?(:operators?)
findings:
  - input.rb:3 rails-macros safe
