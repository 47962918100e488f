module Configurable
  def configure(value)
    self.limit += value
  rescue NoMethodError
    :read_only
  end
end

class Query
  extend Configurable

  cattr_reader :limit, default: 25
end

class IssueQuery < Query; end
