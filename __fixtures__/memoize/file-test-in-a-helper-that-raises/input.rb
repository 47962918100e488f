class Shelf
  Missing = Class.new(StandardError)

  def initialize(folder, log)
    @folder = folder
    @log = log
  end

  def label
    @label ||= optional("label.txt")
  end

  private

  def optional(name)
    required(name)
  rescue Missing
    nil
  end

  def required(name)
    path = File.join(@folder, name)
    @log.note(path)
    raise Missing, name unless File.exist?(path)

    File.read(path)
  end
end
