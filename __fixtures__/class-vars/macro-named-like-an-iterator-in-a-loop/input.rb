module CartSteps
  @@items = []

  %w[add buy].each do |verb|
    step "I #{verb} :name" do |name|
      @@items << name
    end
  end
end
