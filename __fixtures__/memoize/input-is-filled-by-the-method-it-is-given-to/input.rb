class A
  def initialize
    @found = []
  end
  def scan = collect(@found)
  def collect(into) = into << 1
  def head
    @head ||= @found.first
  end
end
