class Core
  def self.ignore_columns
    @@ignore_columns
  end

  def self.ignore_columns=(names)
    @@ignore_columns = Array(names)
  end
  @@ignore_columns = []
end

module Bridges
  def self.run_all
    Core.freeze
  end
end
