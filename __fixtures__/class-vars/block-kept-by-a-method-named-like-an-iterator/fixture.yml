run: |
  Admin.open!; p Admin.new.call
findings:
  - input.rb:7 class-vars safe
