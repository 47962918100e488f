class Upload
  cattr_accessor :root, default: "/files"
  alias_method :folder=, :root=
end

class Export
  cattr_accessor :limit, default: 10
end

class CsvExport < Export
  def limit=(value)
    super(value.to_i)
  end
end
