class Upload
  def initialize(client) = @client = client
  def token = @token ||= @client.tokens.first

  def call
    @client.put(token)
  rescue IOError
    retry
  end
end
