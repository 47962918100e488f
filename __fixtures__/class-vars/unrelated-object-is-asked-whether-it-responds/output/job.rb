class Job
  @label = "a"

  class << self
    def label
      defined?(@label) ? @label : superclass.label
    end
  end

  def self.rename(text) = @label = text
  def show = self.class.label
end
