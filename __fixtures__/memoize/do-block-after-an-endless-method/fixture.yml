memoize-all: true
run: |
  p List.new([1, 2]).send(:even)
findings: []
