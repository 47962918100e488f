class Upload
  cattr_accessor :root
end
