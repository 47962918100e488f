run: |
  p Grid.new.cell(1, 2)
findings:
  - input.rb:7 memoize safe
