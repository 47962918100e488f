run: |
  Widget.new.rename("fancy")
  p Widget.new.label, Widget.name
findings:
  - input.rb:2 class-vars safe
