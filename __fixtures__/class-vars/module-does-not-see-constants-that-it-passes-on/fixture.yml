run: |
  Jobs::Mail.new.run; p Base.runs, Defaults::Base.runs
findings:
  - input.rb:5 class-vars safe
  - input.rb:11 class-vars safe
