class Client
  def secure?
    @secure ||= Config.fetch(:ssl, false)
  end
end
