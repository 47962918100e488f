class Config
  def initialize(&block)
    @items = []
    instance_eval(&block)
    freeze
  end

  def add(item) = @items << item
  def head = @head ||= @items.first
end
