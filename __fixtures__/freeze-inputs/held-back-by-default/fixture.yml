findings:
  - input.rb:5 freeze-inputs unsafe input-escapes
  - input.rb:6 freeze-inputs unsafe shared-input
