require "rspec"
RSpec.describe Board do
  subject(:board) { described_class.new([1]) }
  
  before { %i[@top @last].each { |name| board.instance_variable_set(name, nil) } }
  
  it("has a top") { expect(board.top).to eq(1) }
end
