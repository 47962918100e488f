strategy: inherited
run: |
  p Admin.new.timeout, Client.kinds
findings:
  - input.rb:15 class-vars refused inherited-hook
