run: |
  install(Pool)
  p Pool.limits, Pool.quotas
findings:
  - input.rb:10 class-vars safe
