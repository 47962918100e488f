run: |
  def stub_const(name, value) = Object.send(:remove_const, name) && Object.const_set(name, value)
  p check
findings:
  - mailer.rb:2 class-vars safe
