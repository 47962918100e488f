module App; end
class App::Pool
  @@size = 0
  def grow = @@size += 1
end
module App
  def self.pool = Pool.new
end
App.private_constant :Pool
