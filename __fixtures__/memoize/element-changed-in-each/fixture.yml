run: |
  r = Checklist.new([:a]); p r.done?; r.finish_all; p r.done?
findings:
  - input.rb:6 memoize unsafe retry-state
