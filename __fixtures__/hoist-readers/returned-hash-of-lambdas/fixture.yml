run: p Sizes.new(3).rules.transform_values { |rule| rule.call(5) }
findings:
  - input.rb:7 hoist-readers safe
