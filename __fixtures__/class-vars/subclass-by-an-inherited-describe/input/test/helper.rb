class Case < Minitest::Spec
  def self.with_tls(&block) = describe("with TLS", &block)
end
