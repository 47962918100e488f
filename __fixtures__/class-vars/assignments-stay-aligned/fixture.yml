run: |
  p Cache.store(:a)
