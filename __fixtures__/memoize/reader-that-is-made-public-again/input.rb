class D
  def initialize = @by_id = {}
  def user(id) = @by_id[id] ||= User.find_by(id: id)
  private
  attr_reader :by_id
  public :by_id
end
