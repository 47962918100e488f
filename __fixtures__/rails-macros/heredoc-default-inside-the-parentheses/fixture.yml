run: |
  p Config.header, Config::FOOTER
findings:
  - input.rb:3 rails-macros refused macro-position
