class Quota
  attr_reader :limit

  def initialize(options)
    @limit = options.fetch(:limit)
    @rule = ->(size) { size <= limit }
  end

  def allows?(size)
    @rule.call(size)
  end
end
