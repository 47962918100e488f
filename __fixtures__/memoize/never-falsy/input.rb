class Bag
  def list = @list ||= []
  def index = @index ||= Hash.new(0)
  def title = @title ||= "bag #{object_id.class}"
  def sizes = @sizes ||= list.map(&:size)
  def head = @head ||= list.first || :none
  def key = @key ||= list.first.to_s
end
