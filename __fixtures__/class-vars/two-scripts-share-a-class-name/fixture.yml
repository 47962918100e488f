findings:
  - bin/b:3 class-vars safe
  - lib/base.rb:2 class-vars safe
