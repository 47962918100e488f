Entry = Struct.new(:path, :size)

class Listing
  def uploads(entries)
    entries.map do |entry|
      Upload.new(entry.path).tap { |upload| upload.instance_variable_set(:@size, entry.size) }
    end
  end
end
