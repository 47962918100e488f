run: |
  p Sieve.new.even?(3)
findings: []
