run: |
  p Units.table, Class.new(Units).table
findings:
  - lib/units.rb:3 class-vars safe
