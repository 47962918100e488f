module Listed
  @@tags = [:listed]

  def self.tags = @@tags
end

module Featured
  def self.prepended(base) = base.include(Listed)
end

class Book
  include Featured

  @@tags = [:book]

  def self.tags = @@tags
end
