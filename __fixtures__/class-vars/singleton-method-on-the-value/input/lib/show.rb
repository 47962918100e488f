class Show
  @@sink = Object.new
  def @@sink.flush = :flushed

  def self.sink = @@sink
  def self.replace(sink) = @@sink = sink
  def call = @@sink.flush
end
