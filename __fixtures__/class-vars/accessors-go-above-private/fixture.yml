run: |
  Gate.new.open!
  p Gate.new.open?
  Gate.send(:reset)
  p Gate.new.open?, Gate.respond_to?(:reset)
findings:
  - input.rb:10 class-vars safe
