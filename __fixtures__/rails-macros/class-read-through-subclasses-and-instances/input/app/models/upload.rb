class Upload
  cattr_accessor :root
  @@root = "/files"

  def path = "#{root}/a"
end

class Avatar < Upload; end
