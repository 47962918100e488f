run: |
  x = Page.new; x.owner; x.reset; p x.owner
findings:
  - input.rb:9 memoize refused assigned-elsewhere
