class Page
  @n = 0

  class << self
    protected

    attr_accessor :n
  end

  def self.tick = Page.n += 1
  include Versioned
end
