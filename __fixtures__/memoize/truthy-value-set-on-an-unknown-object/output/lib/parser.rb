class Parser
  def initialize(files, root)
    @files = files
    @root = root
  end

  def lockfile = defined?(@lockfile) ? @lockfile : (@lockfile = @files.find { |file| file.end_with?(".lock") })
  def manifest = @manifest ||= @files.find { |file| file.end_with?(".json") }
  def nested? = @nested ||= @root.include?("/")
end
