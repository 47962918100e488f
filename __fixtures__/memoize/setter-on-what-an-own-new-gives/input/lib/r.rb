class FileStore
  def initialize(rows)
    @rows = rows
  end

  def top
    @top ||= @rows.first
  end
end
class Store
  def self.new(rows) = FileStore.new(rows)
end
