run: |
  p Features.tracing?, Features.tracing?
findings:
  - input.rb:3 memoize safe
