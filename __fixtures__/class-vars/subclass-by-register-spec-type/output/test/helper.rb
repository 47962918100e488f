require "minitest/spec"
class DbSpec < Minitest::Spec
  @seeded = []
  def self.seed(x) = seeded << x
  def self.seeded = defined?(@seeded) ? @seeded : superclass.seeded
  register_spec_type(/Db/, self)
end
