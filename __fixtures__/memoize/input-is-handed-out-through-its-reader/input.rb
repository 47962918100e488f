class A
  attr_reader :found
  def initialize
    @found = []
  end
  def scan = gather(found)
  def gather(into) = into << 1
  def head
    @head ||= found.first
  end
end
