library: true
unsafe: true
mentions: [assigned by the block itself, leaves index to its includers]
run: |
  p Parser.new.spaces
findings:
  - input.rb:4 hoist-readers refused variable-changes
