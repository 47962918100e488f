class Item < ActiveRecord::Base
  enum state: %i[open shipped]
end
class Shipment
  def initialize(items)
    @items = items.to_a
  end
  def complete?
    @complete ||= @items.all?(&:shipped?)
  end
  def ship
    @items.each(&:shipped!)
  end
end
