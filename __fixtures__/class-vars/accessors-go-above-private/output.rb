class Gate
  class << self
    attr_writer :class_open

    def class_open
      defined?(@class_open) ? @class_open : superclass.class_open
    end

    private

    def reset = @class_open = false
  end

  private

  @class_open = false

  public

  def open! = self.class.class_open = true
  def open? = self.class.class_open
end
