module Defaults
  extend ActiveSupport::Concern

  class Base
    RUNS = 100
    private_constant :RUNS
    def self.runs = RUNS
  end
end

class Base
  module State
    class << self
      attr_accessor :runs
    end
  end
  private_constant :State

  State.runs = 0
  def self.runs = State.runs
end

module Jobs
  extend ActiveSupport::Concern
  include Defaults

  class Mail < Base
    def run = State.runs += 1
  end
end
