run: |
  Counter.increment; p Counter.count
findings:
  - input.rb:13 class-vars safe
