class Upload
  cattr_accessor :root
  @@root = "/files"
end
