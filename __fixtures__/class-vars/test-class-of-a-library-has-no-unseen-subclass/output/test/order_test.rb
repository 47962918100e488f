class OrderTest
  def self.log = @log ||= []
end
