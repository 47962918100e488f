strategy: lookup
run: |
  p Class.new(Class.new(Page)).new.size
findings:
  - input.rb:2 class-vars safe
