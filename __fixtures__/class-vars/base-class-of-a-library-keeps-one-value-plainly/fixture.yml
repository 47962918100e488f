run: |
  QuietRunner.automatic = false
  Class.new(Runner).reporter = "dots"
  p Runner.automatic?, QuietRunner.reporter
