run: |
  p App.pool.grow
