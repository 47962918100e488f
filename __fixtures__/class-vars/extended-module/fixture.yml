run: |
  p SignupForm.options
findings:
  - input.rb:3 class-vars safe
