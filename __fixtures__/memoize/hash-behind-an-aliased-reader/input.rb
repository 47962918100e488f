class Client
  attr_reader :options

  def initialize
    @options = { http: { timeout: 5 } }
  end

  def proxy
    @proxy ||= options[:http][:proxy]
  end
  alias settings options
end

module Setup
  def self.call(client)
    client.settings[:http][:proxy] = "x"
  end
end
