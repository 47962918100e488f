run: |
  p run
findings:
  - input.rb:1 globals safe
