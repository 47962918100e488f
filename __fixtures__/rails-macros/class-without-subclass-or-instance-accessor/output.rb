class Mailer
  singleton_class.attr_accessor :host # :nodoc:
  @host = "localhost"

  def url = "smtp://#{Mailer.host}"
end
