load: [core/lib/spec.rb, plugin/lib/extension.rb]
run: |
  p Spec.keys
findings:
  - core/lib/spec.rb:2 class-vars unsafe separate-gems
