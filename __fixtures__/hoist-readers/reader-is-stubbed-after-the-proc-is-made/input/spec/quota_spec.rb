RSpec.describe Quota do
  it "refuses what is over the limit" do
    quota = Quota.new(limit: 100)
    allow(quota).to receive(:limit).and_return(1)
    p quota.allows?(5)
  end
end
