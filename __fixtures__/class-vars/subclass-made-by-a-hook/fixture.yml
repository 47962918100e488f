load: [versioned.rb, page.rb]
run: |
  Page::Draft.tick; p Page.tick
findings:
  - page.rb:2 class-vars safe
