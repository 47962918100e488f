require "rspec"

RSpec.describe Pool do
  before { described_class.class_variable_set(:@@size, 9) }

  it("is set") { expect(described_class.size).to eq(9) }
end
