module Features
  def self.tracing?
    @tracing ||= ENV.key?("NO_SUCH_SETTING")
  end
end
