class Query
  @@operators = %w[= !]
  cattr_reader :operators
end

class IssueQuery < Query; end
