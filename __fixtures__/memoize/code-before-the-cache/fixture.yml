run: |
  inbox = Inbox.new([1])
  p inbox.empty?, inbox.empty?
findings:
  - input.rb:8 memoize safe
