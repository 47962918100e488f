run: |
  p [nil, 2].map { |low| make(low).call(+"s") }
findings:
  - input.rb:2 specialize-procs safe
