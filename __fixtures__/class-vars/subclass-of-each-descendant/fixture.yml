run: |
  Sales.run
  p PREVIEWS.map(&:run)
findings:
  - b.rb:2 class-vars safe
