class Label
  def initialize(source) = @source = source
  def order = @order ||= @source.order
  def sorted = @sorted ||= @source.order(:id)
  def word = @word ||= @source.scan(/\w+/)
  def time = @time ||= Time.at(@source)
  def job = @job ||= @queue.pop(timeout: 1)
end
