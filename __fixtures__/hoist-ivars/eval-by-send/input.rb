class A
  def initialize
    @rate = 2
  end

  def rate = 100

  def run(list)
    all = list.map { |n| n * @rate }
    [all, send(:eval, "rate")]
  end
end
