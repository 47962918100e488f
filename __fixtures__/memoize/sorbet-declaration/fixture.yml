load: [support.rb, main.rb]
run: |
  p Fee.new([1]).top
findings: []
