class Base
  @@mode = :a
  def self.mode = @@mode
  def set(mode) = @@mode = mode
end
%w[A B].each { |name| eval "class #{name} < Base; end" }
