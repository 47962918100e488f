class ApplicationController
  @hits = 0

  class << self
    protected

    attr_accessor :hits
  end

  def self.hit = ApplicationController.hits += 1
end
