findings:
  - lib/pool.rb:2 class-vars safe
