class Conf
  DEFAULTS = { port: 80 }.freeze

  def initialize
    @options = {}
  end

  def set(name, value)
    @options[name] = value
  end

  def option(name)
    @options[name] ||= DEFAULTS[name] if DEFAULTS.key?(name)
    @options[name]
  end

  def verbose?
    @verbose ||= option(:verbose) == true
  end
end
