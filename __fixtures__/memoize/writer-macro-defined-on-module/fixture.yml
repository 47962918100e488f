run: |
  x = Page.new; x.owner = nil; p x.owner
findings:
  - input.rb:6 memoize unsafe assigned-elsewhere
