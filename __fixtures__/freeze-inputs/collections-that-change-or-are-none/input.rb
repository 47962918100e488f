require "forwardable"

class Bill
  extend Forwardable
  def_delegators :@delegated, :<<
  attr_reader :exposed
  attr_writer :replaced

  def initialize(scope, aliased, delegated, exposed, replaced, later, uncached, *rest)
    @scope = scope
    @aliased = aliased
    @delegated = delegated
    @exposed = exposed
    @replaced = replaced
    @later = later
    @uncached = uncached
    @rest = rest
    later << 0
  end

  def total
    @total ||= @scope.sum + @aliased.sum + @delegated.sum + @exposed.sum + @replaced.sum + @later.sum + @rest.sum
  end

  def paid = @scope.where(paid: true)
  def size = @uncached.sum

  def add(line)
    list = @aliased
    list << line
  end
end

def top_up(bill) = bill.exposed << 1
