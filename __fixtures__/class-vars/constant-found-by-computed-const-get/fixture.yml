run: 'p Level.for("info"), Level.for("fallback")

  '
findings:
  - input.rb:3 class-vars safe
