run: |
  p A.new.voilà.call(3)
findings:
  - input.rb:6 hoist-readers safe
