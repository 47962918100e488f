class Config
  def initialize(&block)
    @cache = {}
    @items = []
    instance_eval(&block)
    freeze
  end

  def add(item) = @items << item
  def head = @cache[:head] ||= @items.first
end
