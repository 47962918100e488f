require "rspec/core"
RSpec.shared_examples "inheritable" do
  let(:sub) { Class.new(described_class) }
  it("ticks") { p sub.tick }
end
