class Shop
  def self.log = @@log ||= []
end
