run: |
  p gate(nil).call(5), once.then { |run| [run.call, run.call] }
findings:
  - input.rb:2 specialize-procs refused variable-changes
