class Settings
  @@host = "localhost"

  def self.url = "http://#{@@host}"

  def self.get(name)
    eval("@@" + name.to_s)
  end
end
