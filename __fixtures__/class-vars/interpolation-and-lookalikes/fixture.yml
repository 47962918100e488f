run: |
  p Visit.new.report
findings:
  - input.rb:2 class-vars safe
