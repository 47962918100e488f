run: |
  Config.set(:cache, true)
  p Config.internal
findings:
  - input.rb:2 class-vars safe
