require "singleton"
class Conf
  include Singleton
  @class_instance = nil

  class << self
    attr_writer :class_instance

    def class_instance
      defined?(@class_instance) ? @class_instance : superclass.class_instance
    end
  end

  def mark = self.class.class_instance = 1
  def marked = self.class.class_instance
end
