load: [lib/b.rb, lib/l.rb]
run: |
  p Listing.new.uploads([Entry.new('a12', nil)]).map(&:size)
findings:
  - lib/b.rb:5 memoize unsafe assigned-elsewhere
