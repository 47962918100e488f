findings:
  - input.rb:10 hoist-readers unsafe set-later
