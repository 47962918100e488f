class Upload
  module State
    class << self
      attr_accessor :root
    end
  end
  private_constant :State

  State.root = "/files"

  def self.root
    State.root
  end

  def self.root=(value)
    State.root = value
  end

  def root
    State.root
  end

  def root=(value)
    State.root = value
  end
end

def build_upload(options)
  upload = Upload.new
  options.each { |key, value| upload.public_send("#{key}=", value) }
  upload
end
