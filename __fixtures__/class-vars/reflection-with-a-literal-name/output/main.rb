class Flags
  @debug = false

  class << self
    attr_reader :debug
  end

  def debug? = Flags.debug
end
