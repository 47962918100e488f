class Repo
  def lookup = nil
end
class A
  def initialize = @repo = Repo.new
  def top = @top ||= @repo.lookup
end
