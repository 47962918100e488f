strategy: inherited
run: |
  p C.new.a, C.new.b
findings:
  - lib/a.rb:2 class-vars safe
  - lib/a_ext.rb:2 class-vars refused inherited-hook
