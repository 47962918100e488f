class Client
  attr_writer(*Keys::ALL)
  def initialize(options = {})
    Keys::ALL.each { |k| public_send("#{k}=", options[k]) }
  end
  def proxy
    @proxy ||= DEFAULTS[:http]
  end
  DEFAULTS = { http: "proxy.local" }.freeze
end
