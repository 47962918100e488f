strategy: constant
run: |
  p A.new.add(1)
