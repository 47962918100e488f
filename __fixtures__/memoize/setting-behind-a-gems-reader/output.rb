class RunContext
  def transport = @transport ||= (:ssh if Settings.config.enabled)
  def proxy = @proxy ||= (:socks if Settings[:proxy])
  def shell = defined?(@shell) ? @shell : (@shell = (:bash if Settings.config.posix))
  def editor = defined?(@editor) ? @editor : (@editor = (:vi if Settings[:editor]))
end

class Client
  def reconfigure(other)
    Settings.config.enabled = true
    Settings[:proxy] ||= "localhost"
    Defaults.config.posix = true
    other[:editor] = "ed"
  end
end
