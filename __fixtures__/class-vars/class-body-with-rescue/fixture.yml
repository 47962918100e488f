run: 'p Zip.new.native?

  '
findings:
  - input.rb:2 class-vars safe
