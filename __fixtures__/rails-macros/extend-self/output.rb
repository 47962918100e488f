module Conf
  extend self
  singleton_class.attr_accessor :host
  @host = "a"

  def host
    Conf.host
  end

  def host=(value)
    Conf.host = value
  end

  def url = "#{host}/#{Conf.host}"
  def move(to) = Conf.host = to
end
