run: |
  p Units.table, Class.new(Units).table
