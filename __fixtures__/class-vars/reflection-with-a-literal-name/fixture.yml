run: |
  with_debug
  p Flags.new.debug?
findings:
  - main.rb:2 class-vars safe
