require "uri"

class Gopher < URI::HTTP
  SHARED_DEFAULT_PORT = 70
  private_constant :SHARED_DEFAULT_PORT

  def usual? = port == SHARED_DEFAULT_PORT
end
