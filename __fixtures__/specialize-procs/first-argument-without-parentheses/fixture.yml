run: |
  p filler(true).call([]), picker(true).call([1, 2])
findings: []
