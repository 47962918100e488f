class Show
  module ClassState
    class << self
      attr_accessor :sink
    end
  end
  private_constant :ClassState

  ClassState.sink = Object.new
  def (ClassState.sink).flush = :flushed

  def self.sink = ClassState.sink
  def self.replace(sink) = ClassState.sink = sink
  def call = ClassState.sink.flush
end
