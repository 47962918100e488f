min-reads: 2
only: [hoist-readers, hoist-ivars, hoist-constants]
unsafe: true
run: |
  p stamps([1, 2]).uniq.size, mark({}, %i[a stop b])
findings:
  - input.rb:2 hoist-constants safe
