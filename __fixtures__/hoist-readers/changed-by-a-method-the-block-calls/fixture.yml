min-reads: 2
run: |
  p Cursor.new.walk([1, 2])
findings:
  - input.rb:9 hoist-readers refused variable-changes
