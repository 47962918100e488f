class Exporter
  module State
    class << self
      attr_accessor :formats
    end
  end
  private_constant :State

  State.formats = {}

  def self.register(name)
    State.formats[name] = self
  end

  DEFAULT = CsvExporter

  def self.formats
    State.formats
  end
end
