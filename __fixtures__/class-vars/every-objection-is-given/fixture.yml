strategy: constant
mentions:
  - "Also (not-constant)"
findings:
  - pool.rb:2 class-vars refused template
