strategy: inherited
run: |
  class User < Model; end
  class Admin < User; end
  p Admin.table
findings:
  - input.rb:9 class-vars safe
  - input.rb:10 class-vars safe
