run: |
  p Plugin.new.serial, Plugin.count
findings:
  - input.rb:4 class-vars safe
