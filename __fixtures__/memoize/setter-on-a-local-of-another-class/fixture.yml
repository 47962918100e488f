run: |
  p Git.new("git").version
findings:
  - input.rb:18 memoize safe
  - input.rb:19 memoize unsafe assigned-elsewhere
