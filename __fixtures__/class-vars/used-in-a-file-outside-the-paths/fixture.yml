paths: [lib/base.rb]
run: |
  p Item.new.touch
findings:
  - lib/base.rb:2 class-vars refused outside-paths
