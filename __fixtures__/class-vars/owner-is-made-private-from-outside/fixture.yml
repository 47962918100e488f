run: |
  p App.pool.grow
findings:
  - input.rb:3 class-vars safe
