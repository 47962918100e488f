module Codecs
  @codecs = {}

  def self.register(name, codec)
    @codecs[name] = codec
  end

  def self.[](name) = @codecs[name]
end
