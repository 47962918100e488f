class A
  def initialize
    @out = "a".dup
    @real = "b".dup
  end

  def out = @real

  def run(list)
    all = list.map { |n| @out * n }
    class << out
      def tag = 1
    end
    [all, @real.respond_to?(:tag)]
  end
end
