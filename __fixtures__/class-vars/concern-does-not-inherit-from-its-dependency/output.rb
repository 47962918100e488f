module Listed
  extend ActiveSupport::Concern

  @tags = [:listed]

  def self.tags = @tags
end

module Featured
  extend ActiveSupport::Concern
  include Listed

  @tags = [:featured]

  def self.tags = @tags
end

class Book
  include Featured
end
