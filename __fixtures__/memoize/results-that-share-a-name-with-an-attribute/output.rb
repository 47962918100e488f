class Label
  def initialize(source) = @source = source
  def order = defined?(@order) ? @order : (@order = @source.order)
  def sorted = @sorted ||= @source.order(:id)
  def word = defined?(@word) ? @word : (@word = @source.scan(/\w+/))
  def time = @time ||= Time.at(@source)
  def job = defined?(@job) ? @job : (@job = @queue.pop(timeout: 1))
end
