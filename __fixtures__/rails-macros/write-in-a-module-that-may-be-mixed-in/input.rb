module Hiding
  def hide
    self.root = "/drafts"
  end
end

class Upload
  cattr_accessor :root, default: "/files"
end

[Upload].each { |model| model.include(Hiding) }
