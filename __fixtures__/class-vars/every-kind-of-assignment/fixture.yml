run: |
  p State.new.swap, State.new.attempt
findings:
  - input.rb:2 class-vars safe
  - input.rb:2 class-vars safe
  - input.rb:3 class-vars safe
  - input.rb:4 class-vars safe
