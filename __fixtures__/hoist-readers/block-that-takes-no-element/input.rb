require "sequel"
DB = Sequel.mock

class Report
  attr_reader :price

  def initialize(price)
    @price = price
  end

  def sql
    DB[:items].select { [min(price), max(price)] }.sql
  end
end
