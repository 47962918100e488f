module Logging; def logger = @logger ||= :mixin; end
module C
  extend Logging

  module State
    class << self
      attr_accessor :logger
    end
  end
  private_constant :State

  State.logger = nil
  def self.set = State.logger = :mine
  def self.get = State.logger
end
