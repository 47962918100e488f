require "forwardable"

class Mailer
  module State
    class << self
      attr_accessor :host
    end
  end
  private_constant :State

  def self.host
    State.host
  end

  def self.host=(value)
    State.host = value
  end

  def host
    State.host
  end

  def host=(value)
    State.host = value
  end
end

class Newsletter < Mailer; end

module Settings
  extend SingleForwardable
  def_delegators "Newsletter", :host=
end
