RSpec.describe SlowClient do
  it "x" do
    allow(described_class).to receive(:hosts).and_return(["a"])
    p described_class.new.known?("a")
  end
end
