class Row
  def limit = 100
end

class Policy
  attr_reader :limit

  def initialize(limit)
    @limit = limit
  end

  def apply(row, options = {})
    rule = options.fetch(:rule, proc { limit })
    row.instance_exec(&rule)
  end
end
