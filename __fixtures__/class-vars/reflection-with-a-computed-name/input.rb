class Limits
  @@read_limit = 5

  def self.limit(kind) = class_variable_get("@@#{kind}_limit")
end
