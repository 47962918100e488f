run: |
  p [[], [1]].map { |row| [Grid.new(2).scale(row), Grid.new(2).scale_and_add(row)] }
findings:
  - input.rb:12 hoist-readers safe
  - input.rb:18 hoist-readers safe
