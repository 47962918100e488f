run: |
  p [["a", "z"], ["a", nil], [nil, "z"], [nil, nil]].map { |ends| ["", "n"].map(&label(*ends)) }
  p [nil, 3].map { |factor| scale(factor).call(2) }, [[1, 3], [nil, 3]].map { |bounds| clamp(*bounds).call(2) }
findings:
  - input.rb:2 specialize-procs safe
  - input.rb:17 specialize-procs safe
  - input.rb:26 specialize-procs safe
