findings:
  - lib/quota.rb:6 hoist-readers unsafe overridden
