run: |
  p A.new.run([1])
findings:
  - input.rb:9 hoist-ivars refused binding
