module CartSteps
  @items = []

  class << self
    attr_reader :items
  end

  step "I add :name" do |name|
    CartSteps.items << name
  end

  step "I list :what" do |_what|
    CartSteps.items
  end
end
