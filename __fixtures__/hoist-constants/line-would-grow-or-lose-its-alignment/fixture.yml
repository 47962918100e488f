line-length: 60
findings: []
