run: |
  pr = Promise.new; r = Page.new(pr).renderer; pr.resolve(1); p r.call
findings:
  - input.rb:12 hoist-ivars refused variable-changes
