class Units
  def self.table
    @table ||= { km: 1000 }.freeze
  end
end
