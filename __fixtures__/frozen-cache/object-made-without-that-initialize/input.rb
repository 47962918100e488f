class Bill
  def self.draft(l) = allocate.tap { |b| b.instance_variable_set(:@l, l) }
  def initialize(l)
    @l = l
    freeze
  end
  def total = @total ||= @l.sum
end
