class Settings
  @@host = "localhost"

  def self.url = "http://#{@@host}"

  %w[host].each { |name| class_eval(format("def self.%s; @@%s; end", name, name)) }
end
