module Switchable
  extend ActiveSupport::Concern

  included do
    attr_accessor :mode
  end
end

module Modeless
  def mode = nil
end

class Lamp
  include Switchable
  include Modeless

  def bright? = @bright ||= mode == :bright
end
