class Zip
  @@native = true
  require "not_installed_here"
rescue LoadError
  @@native = false
  def native? = @@native
end
