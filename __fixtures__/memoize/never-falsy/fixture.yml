memoize-all: true
unsafe: true
run: |
  bag = Bag.new
  p bag.list, bag.index, bag.title, bag.sizes, bag.head, bag.key
findings: []
