module Logging; def logger = @logger ||= :mixin; end
module C
  extend Logging
  @shared_logger = nil
  def self.set = @shared_logger = :mine
  def self.get = @shared_logger
end
