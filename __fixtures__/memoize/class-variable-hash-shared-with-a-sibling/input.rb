class Base
  @@table = {}
end

class Item < Base
  def first(key) = @@table[key] ||= [].first
end

class Cart < Base
  def empty?(key) = @@table[key] ||= [key].empty?
end
