class Settings
  def backend
    @@backend ||= "simple"
  end

  def backend=(backend)
    @@backend = backend
  end

  def chosen?
    !!defined?(@@backend)
  end
end
