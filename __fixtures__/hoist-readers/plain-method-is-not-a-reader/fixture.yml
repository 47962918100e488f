run: |
  p Clock.new.to_proc.call
findings: []
