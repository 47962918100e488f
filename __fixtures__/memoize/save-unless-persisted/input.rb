class Importer
  attr_reader :record

  def initialize(record)
    @record = record
  end

  def stored?
    @stored ||= record.persisted?
  end

  def call
    record.save unless stored?
    stored?
  end
end
