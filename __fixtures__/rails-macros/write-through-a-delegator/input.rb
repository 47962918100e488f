require "delegate"

class Upload
  cattr_accessor :root, default: "/files"
end

class Draft < SimpleDelegator
  def hide
    self.root = "/drafts"
  end
end
