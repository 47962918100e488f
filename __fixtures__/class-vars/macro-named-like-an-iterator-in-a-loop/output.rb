module CartSteps
  @items = []

  class << self
    attr_reader :items
  end

  %w[add buy].each do |verb|
    step "I #{verb} :name" do |name|
      CartSteps.items << name
    end
  end
end
