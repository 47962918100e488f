run: |
  p (1..5).select(&Band.new(2, 4))
findings:
  - input.rb:11 hoist-readers safe
  - input.rb:12 hoist-readers safe
