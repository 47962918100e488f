module Listed
  @tags = [:listed]

  class << self
    attr_writer :tags
  end

  def self.tags = @tags
end

module Featured
  extend ActiveSupport::Concern
  include Listed

  Listed.tags = [:featured]

  def self.tags = Listed.tags
end

class Book
  include Featured
end
