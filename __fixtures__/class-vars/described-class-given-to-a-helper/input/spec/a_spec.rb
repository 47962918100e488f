require "rspec/core"
G = RSpec.describe(Client) { it("x") { fake_of(described_class).new.connect; p Client.conn } }
