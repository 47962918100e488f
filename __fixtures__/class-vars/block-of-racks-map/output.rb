Health = Struct.new(:status) do
  def call(_env) = [status, {}, ["ok"]]
end
class Server
  @status = 200

  class << self
    attr_writer :status

    def status
      defined?(@status) ? @status : superclass.status
    end
  end

  def self.app
    builder = Rack::Builder.new
    builder.map("/health") do
      run Health.new(Server.status)
    end
    builder
  end
end
