run: 'p A.new.reach?(5), A.new.reach?(4)

  '
findings:
  - input.rb:4 memoize safe
