run: |
  p A.new.run([1])
findings: []
