run: |
  p Scale.new("kg").label([1])
findings:
  - input.rb:9 hoist-readers safe
