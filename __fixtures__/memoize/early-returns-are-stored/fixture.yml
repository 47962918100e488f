run: |
  rows = Probe.new(true)
  account = Account.new(rows)
  2.times { account.owner }
  p rows.calls
prints: |
  1
findings:
  - input.rb:5 memoize safe
  - input.rb:13 memoize safe
  - input.rb:21 memoize refused early-return
