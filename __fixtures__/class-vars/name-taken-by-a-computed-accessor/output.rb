module Conf
  OPTIONS = %i[host port].freeze

  module State
    class << self
      attr_accessor :port
    end
  end
  private_constant :State

  class << self
    attr_accessor(*OPTIONS)
  end
  State.port = 80
  def self.default_port = State.port
  def self.default_port=(v); State.port = v; end
end
