module Features
  def self.tracing?
    return @tracing if defined?(@tracing)

    @tracing = ENV.key?("NO_SUCH_SETTING")
  end
end
