run: |
  p Options.level, form.fields, mixin.fields
findings:
  - input.rb:2 rails-macros safe
  - input.rb:5 rails-macros unsafe unknown-ancestor
  - input.rb:6 rails-macros refused macro-position
