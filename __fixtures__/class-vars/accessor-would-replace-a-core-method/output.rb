class Widget
  @class_name = "plain"

  class << self
    attr_writer :class_name

    def class_name
      defined?(@class_name) ? @class_name : superclass.class_name
    end
  end

  def rename(name)
    self.class.class_name = name
  end

  def label = self.class.class_name
end
