class Feeder
  def initialize(sink) = @sink = sink
  def full? = @full ||= @sink.full?

  def feed(items)
    items.each do |item|
      @sink.take(item)
      break if full?
    end
  end
end
