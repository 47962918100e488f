run: |
  p [[2, 4], [nil, 2], [4, nil], [nil, nil]].map { |bounds| [1, 3, 5, Float::NAN].map(&between(*bounds)) }
  p [nil, false].map { |wanted| [false, 1].map(&same(wanted)) }, [nil, false, 2].map { |low| above(low) }
findings:
  - input.rb:2 specialize-procs safe
  - input.rb:5 specialize-procs safe
  - input.rb:8 specialize-procs safe
