run: |
  p Class.new { include Audit }.new.audit
findings:
  - input.rb:4 class-vars safe
