class User
  def self.from_json(h)
    user = new
    h.each { |k, v| user.instance_variable_set("@#{k}", v) }
    user
  end
  def avatar = @avatar ||= %w[default].find { |u| u }
end
