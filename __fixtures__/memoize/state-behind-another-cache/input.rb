module Registry
  ROWS = []
  def self.rows = ROWS
  def self.add(row) = ROWS << row
end

class View
  attr_writer :user

  def rows = @rows ||= Registry.rows
  def top = @top ||= rows.first
  def name = @name ||= @user&.name
  def initial = @initial ||= name&.upcase
end
