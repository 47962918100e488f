run: |
  window = Window.new(1)
  filter = window.filter
  window.move(5)
  p filter.call(3)
mentions:
  - initialize is reused at input.rb:9
findings:
  - input.rb:13 hoist-readers unsafe variable-changes
