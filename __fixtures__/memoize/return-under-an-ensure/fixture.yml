run: |
  report = Report.new([])
  2.times { p((report.top rescue $!.class)) }
findings:
  - input.rb:7 memoize refused early-return
