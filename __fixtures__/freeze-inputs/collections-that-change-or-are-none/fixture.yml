unsafe: true
findings: []
