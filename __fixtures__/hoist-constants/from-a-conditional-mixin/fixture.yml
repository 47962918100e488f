min-reads: 1
run: |
  p Plain.new.show(["a"], false), Fancy.new.show(["a"])
findings:
  - input.rb:7 hoist-constants refused may-be-missing
  - input.rb:12 hoist-constants safe
