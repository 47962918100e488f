findings:
  - lib/kit.rb:9 class-vars unsafe frozen-owner
