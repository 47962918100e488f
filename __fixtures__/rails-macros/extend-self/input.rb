module Conf
  extend self
  mattr_accessor "host", default: "a"
  def url = "#{host}/#{@@host}"
  def move(to) = @@host = to
end
