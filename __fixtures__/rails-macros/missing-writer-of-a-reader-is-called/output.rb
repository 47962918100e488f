module Configurable
  def configure(value)
    self.limit += value
  rescue NoMethodError
    :read_only
  end
end

class Query
  extend Configurable

  module State
    class << self
      attr_accessor :limit
    end
  end
  private_constant :State

  State.limit = 25

  def self.limit
    State.limit
  end

  def limit
    State.limit
  end
end

class IssueQuery < Query; end
