module Conf
  OPTIONS = %i[host port].freeze
  class << self
    attr_accessor(*OPTIONS)
  end
  @@port = 80
  def self.default_port = @@port
  def self.default_port=(v); @@port = v; end
end
