Entry = Struct.new(:name, :content)

class Updater
  def initialize(files)
    @files = files
  end

  def lockfile
    @lockfile ||= @files.find { |file| file.name == "Gemfile.lock" }
  end

  def blank
    @files.each { |file| file.content = "" }
  end
end
