class Loaders
  def self.static
    @@static = [] unless class_variable_defined?(:@@static)
    @@static
  end
end
