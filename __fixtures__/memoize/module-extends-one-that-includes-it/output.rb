module Top
  def self.included(base) = base.extend(ClassMethods)

  module ClassMethods
    def top
      return @top if defined?(@top)

      @top = [2].find(&:odd?)
    end
  end

  ClassMethods.include(Top)
end
