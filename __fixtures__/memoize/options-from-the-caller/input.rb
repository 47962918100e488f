class Request
  def initialize(options)
    @options = options
  end

  def host
    @options[:host] ||= %w[local].first
  end
end
