class Client
  cattr_accessor :timeout

  def initialize(options)
    options.each do |key, value|
      setter = "#{key}="
      send(setter, value) if respond_to?(setter)
    end
  end
end
