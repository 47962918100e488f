run: |
  b = Band.new(1); f = b.filter; Override.new(b, 9); p f.call(5)
findings:
  - input.rb:9 hoist-readers unsafe variable-changes
