run: |
  QuietRunner.automatic = false
  Class.new(Runner).reporter = "dots"
  p Runner.automatic?, QuietRunner.reporter
findings:
  - lib/runner.rb:3 class-vars safe
  - lib/runner.rb:12 class-vars safe
