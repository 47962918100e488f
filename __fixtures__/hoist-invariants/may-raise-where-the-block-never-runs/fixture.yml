run: |
  p shares([], "0"), roots([], "-1"), set_in_a_branch([], nil)
findings:
  - input.rb:3 hoist-invariants unsafe may-raise
  - input.rb:8 hoist-invariants unsafe may-raise
  - input.rb:8 hoist-invariants safe
  - input.rb:8 hoist-invariants unsafe may-raise
  - input.rb:13 hoist-invariants unsafe unknown-type
