load: [lib/dependencies.rb, test/gems_test.rb]
run: |
  p Bundle::Dependency.new([1]).optional?
findings:
  - lib/dependencies.rb:11 memoize safe
