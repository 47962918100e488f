min-reads: 1
findings: []
