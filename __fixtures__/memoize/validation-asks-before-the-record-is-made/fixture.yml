findings:
  - form.rb:8 memoize unsafe retry-caller
