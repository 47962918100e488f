run: |
  i = Inbox.new("a")
  p i.drained?
  i.purge
  p i.drained?
findings:
  - input.rb:11 memoize unsafe retry-state
