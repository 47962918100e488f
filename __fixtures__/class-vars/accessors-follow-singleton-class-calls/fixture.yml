run: |
  p Class.new { include Audit }.new.audit
