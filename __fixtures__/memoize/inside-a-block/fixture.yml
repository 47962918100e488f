run: |
  inbox = Inbox.new([1])
  p inbox.state, inbox.state
findings:
  - input.rb:8 memoize safe
