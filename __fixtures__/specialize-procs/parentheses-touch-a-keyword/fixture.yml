run: |
  p [nil, 2].map { |low| [1, 3].map(&make(low)) }
findings:
  - input.rb:2 specialize-procs safe
