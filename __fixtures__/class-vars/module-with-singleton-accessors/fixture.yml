run: |
  Cache.store = :disk
  p Cache.store
findings:
  - input.rb:2 class-vars safe
