run: |
  p LATER.call([{}])
findings:
  - input.rb:3 hoist-constants safe
