mentions:
  - "Also (template)"
findings:
  - pool.rb:2 class-vars refused no-owner
