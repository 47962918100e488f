module Plugins
  module Paging
    mattr_accessor :per_page, default: 10
  end
end

module Sorting
  mattr_accessor :direction, default: :asc
end

module Caching
  mattr_accessor :ttl, default: 5

  def expiry = ttl * 60
end

module Settings
  mattr_accessor :title
end

class List
  def self.plugin(name) = include(Plugins.const_get(name.capitalize))

  plugin :paging
  include Object.const_get("Sorting")
  include Object.const_get("caching".capitalize)
end
