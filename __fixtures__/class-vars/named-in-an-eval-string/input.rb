class Counter
  @@total = 0

  class_eval <<~RUBY
    def bump = @@total += 1
  RUBY

  def total = @@total
end
