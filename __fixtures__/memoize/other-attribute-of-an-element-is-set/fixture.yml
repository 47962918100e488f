run: |
  updater = Updater.new([Entry.new("Gemfile", "")])
  p updater.lockfile
  updater.blank
  p updater.lockfile
findings:
  - input.rb:9 memoize safe
