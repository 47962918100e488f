class Gate
  attr_reader :limit, :test

  def initialize(limit)
    @test = build_test
    @limit = limit
  end

  def build_test
    proc { |value| limit && value < limit }
  end
end
