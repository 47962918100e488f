run: |
  Cached.fast!
  p Store.mode
findings:
  - input.rb:2 class-vars safe
