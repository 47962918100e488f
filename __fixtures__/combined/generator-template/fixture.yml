findings:
  - inbox.rb:2 memoize safe
