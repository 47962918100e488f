class Controller
  def self.filters = (@filters ||= [])
  def self.filter(&block) = filters << block
  def call = self.class.filters.map { |f| instance_eval(&f) }
end
class Admin < Controller
  @class_open = false

  class << self
    def class_open
      defined?(@class_open) ? @class_open : superclass.class_open
    end
  end

  def self.open! = @class_open = true
  filter { Admin.class_open ? :ok : :denied }
end
