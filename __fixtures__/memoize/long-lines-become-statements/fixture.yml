run: |
  billing = Billing.new(Probe.new(nil))
  p billing.active_subscription, billing.lapsed, billing.label, billing.locked, billing.name, billing.note(true)
  p billing.aligned, billing.kept, billing.tested, billing.branched
findings:
  - input.rb:3 memoize safe
  - input.rb:5 memoize safe
  - input.rb:10 memoize safe
  - input.rb:16 memoize safe
  - input.rb:21 memoize safe
  - input.rb:25 memoize safe
  - input.rb:29 memoize safe
  - input.rb:34 memoize safe
  - input.rb:41 memoize safe
  - input.rb:48 memoize safe
  - input.rb:56 memoize safe
