require "forwardable"

class Mailer
  cattr_accessor :host
end

class Newsletter < Mailer; end

module Settings
  extend SingleForwardable
  def_delegators "Newsletter", :host=
end
