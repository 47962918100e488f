class Upload
  cattr_accessor :root, default: "/files"
end

def build_upload(options)
  upload = Upload.new
  options.each { |key, value| upload.public_send("#{key}=", value) }
  upload
end
