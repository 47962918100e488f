run: |
  Class.new(Chart).rows << 1
  p Chart.rows, Report.rows
