strategy: inherited
run: |
  p C.new.a, C.new.b
