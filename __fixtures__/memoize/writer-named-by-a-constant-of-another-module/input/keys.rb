module Keys
  ALL = %i[proxy token].freeze
end
