class Model
  def self.variant = Class.new(self)
end

class Post < Model
  def self.seen = @@seen ||= []
end
