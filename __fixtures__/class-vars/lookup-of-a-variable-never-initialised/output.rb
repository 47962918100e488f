class Parser
  class << self
    protected

    attr_writer :class_default

    def class_default
      defined?(@class_default) || equal?(Parser) ? @class_default : superclass.class_default
    end
  end

  def self.default
    self.class_default ||= :strict
  end
end

class Lax < Parser; end
