run: |
  facts = Facts.new(Probe.new(nil))
  p 2.times.map { %i[compared negated navigated found record branch rescued setting].map { |name| facts.send(name) } }
findings:
  - input.rb:7 memoize safe
  - input.rb:11 memoize safe
  - input.rb:15 memoize safe
  - input.rb:19 memoize safe
  - input.rb:23 memoize safe
  - input.rb:27 memoize safe
  - input.rb:31 memoize safe
  - input.rb:39 memoize safe
