run: |
  p :done
findings:
  - input.rb:6 hoist-ivars safe
  - input.rb:9 hoist-ivars refused variable-changes
