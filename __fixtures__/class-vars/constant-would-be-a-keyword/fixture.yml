run: |
  p Term.new.wrap(1)
findings:
  - input.rb:2 class-vars safe
  - input.rb:3 class-vars safe
