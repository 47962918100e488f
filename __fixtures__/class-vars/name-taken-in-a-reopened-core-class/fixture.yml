run: |
  p Time.at(1).past?, Time.now.class
findings:
  - input.rb:2 class-vars safe
