run: |
  Class.new(Chart).rows << 1
  p Chart.rows, Report.rows
findings:
  - app/report.rb:2 class-vars safe
  - gems/chart/lib/chart.rb:2 class-vars safe
