run: 'p B.new.run(A.new)

  '
findings: []
