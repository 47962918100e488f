module Defaults
  extend ActiveSupport::Concern

  class Base
    @@runs = 100
    def self.runs = @@runs
  end
end

class Base
  @@runs = 0
  def self.runs = @@runs
end

module Jobs
  extend ActiveSupport::Concern
  include Defaults

  class Mail < Base
    def run = @@runs += 1
  end
end
