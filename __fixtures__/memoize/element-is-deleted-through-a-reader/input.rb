class Batch
  def initialize(names)
    @pending = names.dup
  end

  def finish(name)
    pending.delete(name)
  end

  def done?
    @done ||= pending.empty?
  end

  private

  attr_reader :pending
end
