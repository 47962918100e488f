class Settings
  class << self
    attr_accessor :backend
  end

  def backend
    Settings.backend ||= "simple"
  end

  def backend=(backend)
    Settings.backend = backend
  end

  def chosen?
    !!Settings.instance_variable_defined?(:@backend)
  end
end
