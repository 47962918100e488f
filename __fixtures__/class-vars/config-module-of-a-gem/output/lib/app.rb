module App
  @logger = nil
  @debug = false
  @handlers = []

  # The logger.
  def self.logger
    @logger ||= Object.new
  end

  def self.logger=(logger)
    @logger = logger
  end

  def self.debug?
    @debug
  end

  def self.debug=(value)
    @debug = value
  end

  def self.handlers
    @handlers
  end
end
