module Logging; def logger = @logger ||= :mixin; end
module C
  extend Logging
  @@logger = nil
  def self.set = @@logger = :mine
  def self.get = @@logger
end
