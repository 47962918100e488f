run: |
  p Store.size, Paging::Store.size
findings:
  - input.rb:2 class-vars unsafe unknown-ancestor
  - input.rb:7 class-vars unsafe unknown-ancestor
  - input.rb:18 class-vars unsafe unknown-ancestor
