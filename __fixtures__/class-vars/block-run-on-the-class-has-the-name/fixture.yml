run: |
  p Site.heading
findings:
  - input.rb:2 class-vars safe
