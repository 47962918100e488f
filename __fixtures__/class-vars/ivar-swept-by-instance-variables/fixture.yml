run: |
  Config.host; Config.reset!
  p Config.host
findings:
  - input.rb:2 class-vars safe
