class Export
  def initialize(client)
    @client = client
  end

  def wait
    3.times do
      return result if result

      sleep 0.01
    end
    :timeout
  end

  def result
    @result ||= @client.jobs.find { |job| job == :done }
  end
end
