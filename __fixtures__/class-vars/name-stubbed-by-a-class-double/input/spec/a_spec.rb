require "rspec/core"
G = RSpec.describe(Cfg) do
  it "x" do
    real = Cfg.new
    class_double("Cfg").as_stubbed_const
    p real.tick
  end
end
