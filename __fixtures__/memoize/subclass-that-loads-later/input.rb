class Plugin
  def self.named(name)
    @named ||= {}
    @named[name] ||= subclasses.find { |plugin| plugin.name == name }
  end
end
