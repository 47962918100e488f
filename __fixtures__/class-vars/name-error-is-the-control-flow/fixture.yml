run: |
  p Lazy.value, Lazy.value
findings:
  - input.rb:5 class-vars refused name-error
