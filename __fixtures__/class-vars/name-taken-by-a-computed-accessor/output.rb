module Conf
  OPTIONS = %i[host port].freeze
  class << self
    attr_accessor(*OPTIONS)
  end
  @shared_port = 80
  def self.default_port = @shared_port
  def self.default_port=(v); @shared_port = v; end
end
