class Export
  def initialize(client) = @client = client
  def result = @result ||= @client.jobs.first
  define_method(:done?) { !result.nil? }
  alias complete? done?
end

class Runner
  def wait(export)
    sleep 1 until export.complete?
  end
end
