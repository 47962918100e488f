RSpec.describe Site do
  before { described_class.instance_variables.each { |name| described_class.remove_instance_variable(name) } }
  it("x") { p Site.add(1) }
end
