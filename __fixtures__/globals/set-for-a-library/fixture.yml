findings:
  - input.rb:1 globals unsafe never-read
