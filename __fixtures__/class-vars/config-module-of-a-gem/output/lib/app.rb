module App
  @logger = nil
  @debug = false
  HANDLERS = []
  private_constant :HANDLERS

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
    HANDLERS
  end
end
