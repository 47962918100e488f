require "singleton"
class Conf
  include Singleton
  @@instance = nil
  def mark = @@instance = 1
  def marked = @@instance
end
