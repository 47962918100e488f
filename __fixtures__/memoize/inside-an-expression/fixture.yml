run: |
  inbox = Inbox.new([])
  p inbox.summary, inbox.summary
findings:
  - input.rb:7 memoize safe
