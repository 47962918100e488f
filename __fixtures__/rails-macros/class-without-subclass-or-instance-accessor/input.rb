class Mailer
  cattr_accessor :host, instance_accessor: false, default: "localhost" # :nodoc:

  def url = "smtp://#{@@host}"
end
