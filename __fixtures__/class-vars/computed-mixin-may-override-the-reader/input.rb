module Pro
  module Pool
    extend ActiveSupport::Concern

    class_methods do
      def size = super + 1
    end
  end
end

class Pool
  prepend Pro.const_get(name)

  @@size = 4

  def self.size = @@size

  def self.size=(size)
    @@size = size
  end

  def slots = @@size
end
