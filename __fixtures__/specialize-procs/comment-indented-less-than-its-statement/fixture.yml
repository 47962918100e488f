run: |
  p [nil, 2].map { |low| log = []; [[1, 3].map(&make(low, log)), log] }
findings:
  - input.rb:2 specialize-procs safe
