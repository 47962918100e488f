load: [support.rb, main.rb]
run: |
  p Fee.new([1]).top
findings:
  - main.rb:7 memoize safe
