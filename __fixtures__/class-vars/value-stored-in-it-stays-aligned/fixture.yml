run: |
  p Version.new.bump, Version.new.reset
findings:
  - input.rb:2 class-vars safe
