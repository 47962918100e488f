module T
  def self.let(value, _type) = value
  def self.nilable(type) = type
end
