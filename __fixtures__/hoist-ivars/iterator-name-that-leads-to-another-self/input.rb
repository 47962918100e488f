class Context
  def initialize
    @rate = 10
  end

  def evaluate(&block) = instance_exec(2, &block)
end

class Rules
  def apply(&block) = Context.new.evaluate(&block)
  alias filter apply

  def select(&block) = Context.new.evaluate(&block)
end

class Bill
  def initialize
    @rate = 1
  end

  def filtered(rules)
    rules.filter { |line| line * @rate }
  end

  def selected(rules)
    rules.select { |line| line * @rate }
  end

  def mapped(lines)
    lines.map { |line| line * @rate }
  end
end
