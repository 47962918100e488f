run: |
  p default_block(%w[a b c]), closure, own_iterator, own_reader(Reader.new([]))
findings: []
