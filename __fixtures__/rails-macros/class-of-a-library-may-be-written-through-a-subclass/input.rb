class Store
  cattr_accessor :logger
  cattr_reader :formats, default: %i[json]
end
