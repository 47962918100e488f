run: |
  a=A.new; p a.root; a.scan([:root]); p a.root
findings:
  - input.rb:7 memoize unsafe retry-state
