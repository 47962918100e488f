run: |
  p Request.new(host: nil).host
findings: []
