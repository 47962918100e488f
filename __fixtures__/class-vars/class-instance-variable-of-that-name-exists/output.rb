class Table
  @rows = [:own]
  @shared_rows = 0

  class << self
    attr_accessor :shared_rows
  end

  def self.own = @rows
  def add = Table.shared_rows += 1
end
