class Gate
  attr_reader :limit

  def initialize(limit) = @limit = limit

  def install(router)
    router.constrain(->(value) { value < @limit })
  end
end
