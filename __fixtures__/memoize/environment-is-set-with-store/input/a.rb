class Cli
  def debug!
    ENV.store("EYES_DEBUG", "1")
  end
end
