class Log
  def level
    @level ||= ENV["EYES_DEBUG"]
  end
end
