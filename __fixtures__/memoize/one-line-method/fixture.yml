run: |
  inbox = Inbox.new([1])
  p inbox.empty?, inbox.empty?
findings:
  - input.rb:3 memoize safe
