run: |
  p [nil, 2].map { |low| seen = {}; [[1, 3].map(&make(low, seen)), seen] }
findings:
  - input.rb:2 specialize-procs safe
