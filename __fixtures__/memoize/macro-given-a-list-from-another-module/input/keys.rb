module Keys
  ALL = %i[host proxy].freeze
end
