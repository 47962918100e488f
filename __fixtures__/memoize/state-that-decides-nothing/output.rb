class Lookup
  def initialize(rows, key)
    @rows = rows
    @asked = []
    prepare(key)
  end

  def forget = @asked.clear
  def hit = defined?(@hit) ? @hit : (@hit = search)
  def stamp = defined?(@stamp) ? @stamp : (@stamp = (Stamp.new(Time.now) if @key))

  private

  def prepare(key) = @key = key

  def search
    @asked << Time.now
    Dir.mkdir("tmp") unless File.directory?("tmp")
    @rows.find { |row| row == @key }
  end
end
