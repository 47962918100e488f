run: |
  p Pass.new.label
findings:
  - input.rb:21 hoist-readers unsafe variable-changes
