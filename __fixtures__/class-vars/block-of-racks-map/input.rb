Health = Struct.new(:status) do
  def call(_env) = [status, {}, ["ok"]]
end
class Server
  @@status = 200
  def self.status=(code)
    @@status = code
  end
  def self.app
    builder = Rack::Builder.new
    builder.map("/health") do
      run Health.new(@@status)
    end
    builder
  end
end
