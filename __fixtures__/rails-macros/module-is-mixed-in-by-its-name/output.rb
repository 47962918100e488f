module Plugins
  module Paging
    singleton_class.attr_accessor :per_page
    @per_page = 10

    def per_page
      Paging.per_page
    end

    def per_page=(value)
      Paging.per_page = value
    end
  end
end

module Sorting
  singleton_class.attr_accessor :direction
  @direction = :asc

  def direction
    Sorting.direction
  end

  def direction=(value)
    Sorting.direction = value
  end
end

module Caching
  singleton_class.attr_accessor :ttl
  @ttl = 5

  def ttl
    Caching.ttl
  end

  def ttl=(value)
    Caching.ttl = value
  end

  def expiry = ttl * 60
end

module Settings
  singleton_class.attr_accessor :title
end

class List
  def self.plugin(name) = include(Plugins.const_get(name.capitalize))

  plugin :paging
  include Object.const_get("Sorting")
  include Object.const_get("caching".capitalize)
end
