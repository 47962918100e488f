class Flags
  @debug = false

  class << self
    def debug
      defined?(@debug) ? @debug : superclass.debug
    end
  end

  def debug? = self.class.debug
end
