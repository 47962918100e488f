run: 'go

  '
findings: []
