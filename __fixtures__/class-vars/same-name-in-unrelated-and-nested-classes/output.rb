class Outer
  @count = 1

  def self.bump = @count += 1

  class Inner
    @count = 100

    def self.bump = @count += 1
  end
end

class Other
  @count = 1000

  def self.bump = @count += 1
end
