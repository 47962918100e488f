class A
  def initialize
    @found = []
  end
  def configure = yield(@found)
  def head
    @head ||= @found.first
  end
end
