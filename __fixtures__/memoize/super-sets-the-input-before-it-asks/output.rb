class Base
  attr_reader :files

  def initialize(files)
    @files = files
    check
  end
end

class Parser < Base
  def initialize(files)
    super
  end

  def check = manifest

  def manifest
    return @manifest if defined?(@manifest)

    @manifest = files.find { |file| file == "go.mod" }
  end
end
