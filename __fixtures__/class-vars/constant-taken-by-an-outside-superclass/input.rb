require "uri"

class Gopher < URI::HTTP
  @@default_port = 70

  def usual? = port == @@default_port
end
