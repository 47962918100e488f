class Secrets
  def initialize(path) = @path = path

  def key
    @key ||= (File.read(@path) if File.exist?(@path))
  end

  def present?
    return @present if defined?(@present)

    @present = File.exist?(@path)
  end
end
