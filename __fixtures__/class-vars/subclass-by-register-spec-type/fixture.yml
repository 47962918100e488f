findings:
  - test/helper.rb:3 class-vars safe
