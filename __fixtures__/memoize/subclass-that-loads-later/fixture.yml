run: |
  p Plugin.named("Late")
  class Late < Plugin; end
  p Plugin.named("Late")
findings:
  - input.rb:4 memoize unsafe retry-effect
