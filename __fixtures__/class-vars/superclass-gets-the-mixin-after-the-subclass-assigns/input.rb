module Paged
  @@size = 1
  def self.size = @@size
end

class List; end

class Feed < List
  @@size = 400
end

class List
  include Paged
end
