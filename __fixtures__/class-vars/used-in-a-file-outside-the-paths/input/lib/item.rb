class Item < Base
  def touch = @@hits += 1
end
