module CartSteps
  @@items = []

  step "I add :name" do |name|
    @@items << name
  end

  step "I list :what" do |_what|
    @@items
  end
end
