require "logger"
require "active_record"

class ApplicationRecord < ActiveRecord::Base
  self.abstract_class = true

  @@default_timezone = :local

  def self.zone = @@default_timezone
end
