class Upload
  module State
    class << self
      attr_accessor :root
    end
  end
  private_constant :State

  State.root = "/files"

  def self.root
    State.root
  end

  def self.root=(value)
    State.root = value
  end

  def root
    State.root
  end

  def root=(value)
    State.root = value
  end

  alias_method :folder=, :root=
end

class Export
  module State
    class << self
      attr_accessor :limit
    end
  end
  private_constant :State

  State.limit = 10

  def self.limit
    State.limit
  end

  def self.limit=(value)
    State.limit = value
  end

  def limit
    State.limit
  end

  def limit=(value)
    State.limit = value
  end
end

class CsvExport < Export
  def limit=(value)
    super(value.to_i)
  end
end
