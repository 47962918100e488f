class Base
  @n = 0

  class << self
    protected

    attr_accessor :n
  end

  def self.bump = Base.n += 1
end
