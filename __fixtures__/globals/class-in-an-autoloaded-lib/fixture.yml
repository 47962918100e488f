run: |
  p Feed.next_id, Feed.next_id
findings:
  - lib/feed.rb:2 globals safe
