run: |
  p Builder.run
findings:
  - a.rb:2 class-vars safe
