findings:
  - inbox.rb:2 class-vars refused unparsed-file
  - inbox.rb:4 memoize refused unparsed-file
  - inbox.rb:5 memoize safe
errors:
  - reset.rb:3
