run: |
  rows = Probe.new(true)
  account = Account.new(rows)
  p account.owner, account.owner, rows.calls
prints: |
  nil
  nil
  1
findings:
  - input.rb:7 memoize safe
