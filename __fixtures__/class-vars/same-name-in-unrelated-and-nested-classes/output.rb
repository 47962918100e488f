class Outer
  @count = 1

  class << self
    protected

    attr_accessor :count
  end

  def self.bump = Outer.count += 1

  class Inner
    @count = 100

    class << self
      protected

      attr_accessor :count
    end

    def self.bump = Inner.count += 1
  end
end

class Other
  @count = 1000

  class << self
    protected

    attr_accessor :count
  end

  def self.bump = Other.count += 1
end
