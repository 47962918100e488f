class Row
  def limit = 100

  def check(condition)
    instance_exec(&condition)
  end
end

class Policy
  attr_reader :limit, :rule

  def initialize(max)
    @limit = max
    @rule = proc { limit }
  end

  def apply(row)
    row.check(rule)
  end
end
