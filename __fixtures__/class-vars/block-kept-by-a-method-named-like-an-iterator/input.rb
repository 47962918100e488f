class Controller
  def self.filters = (@filters ||= [])
  def self.filter(&block) = filters << block
  def call = self.class.filters.map { |f| instance_eval(&f) }
end
class Admin < Controller
  @@open = false
  def self.open! = @@open = true
  filter { @@open ? :ok : :denied }
end
