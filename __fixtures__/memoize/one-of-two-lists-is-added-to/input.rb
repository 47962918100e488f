class Result
  attr_reader :errors, :warnings
  def initialize
    @errors = []
    @warnings = []
  end
  def failed?
    @failed ||= errors.any?
  end
  def add(message, fatal:)
    (fatal ? errors : warnings) << message
  end
end
