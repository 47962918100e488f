findings:
  - test/port_test.rb:2 class-vars safe
