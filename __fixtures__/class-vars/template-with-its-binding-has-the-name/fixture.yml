load: [report.rb]
run: |
  Report.bump; puts Report.render; p Report.bump
findings:
  - report.rb:3 class-vars safe
