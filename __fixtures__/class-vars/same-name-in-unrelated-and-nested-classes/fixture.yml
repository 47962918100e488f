run: |
  p Outer.bump, Outer::Inner.bump, Other.bump
findings:
  - input.rb:2 class-vars safe
  - input.rb:7 class-vars safe
  - input.rb:14 class-vars safe
