class Client
  def secure?
    @secure ||= Settings.config.ssl
  end
end
