strategy: inherited
run: |
  p Sub.new.x
