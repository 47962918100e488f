run: |
  p Host.invite(Guest.new), Host.path
findings:
  - input.rb:6 class-vars safe
  - input.rb:7 class-vars safe
