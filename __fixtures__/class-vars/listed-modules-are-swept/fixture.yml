run: |
  reset_memos; p Site.add(1)
findings:
  - a.rb:2 class-vars safe
