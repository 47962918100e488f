module Listed
  @tags = [:listed]

  def self.tags = @tags
end

module Featured
  def self.included(base) = base.include(Listed)

  @tags = [:featured]

  def self.tags = @tags
end

class Book
  include Featured
end
