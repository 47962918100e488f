only: [hoist-readers, specialize-procs]
run: |
  p [[2, 4], [nil, 2], [4, false], [nil, nil]].map { |bounds| [1, 3, 5, Float::NAN].select(&Band.new(*bounds)) }
findings:
  - input.rb:10 specialize-procs safe
  - input.rb:11 hoist-readers safe
  - input.rb:12 hoist-readers safe
