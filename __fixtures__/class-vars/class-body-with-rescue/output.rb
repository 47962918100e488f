class Zip
  @native = true

  class << self
    attr_reader :native
  end

  require "not_installed_here"
rescue LoadError
  @native = false
  def native? = Zip.native
end
