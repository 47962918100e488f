class Base
  @f = [:id]

  class << self
    protected

    attr_writer :f
  end

  def self.f = defined?(@f) ? @f : superclass.f
end
class Kid < Base
  self.f += [:name]
end
