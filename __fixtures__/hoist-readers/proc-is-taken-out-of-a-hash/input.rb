class Row
  def limit = 100

  def check(rule)
    instance_exec(&rule)
  end
end

class Policy
  attr_reader :limit

  def initialize(limit)
    @limit = limit
  end

  def apply(row, kind)
    rules = { max: proc { limit } }
    row.check(rules[kind])
  end
end
