module Shop
  RSpec.describe "checkout" do
    def create_order = :order
  end
end
