module Conf
  class << self
    attr_accessor :url
  end
end
class A
  def host = @host ||= Conf.url&.upcase
end
