findings:
  - input.rb:2 globals refused command-line
  - input.rb:3 globals safe
