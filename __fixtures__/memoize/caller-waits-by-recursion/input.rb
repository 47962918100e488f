class Export
  def initialize(client) = @client = client
  def result = @result ||= @client.jobs.first

  def wait
    return result if result

    wait
  end
end
