require "active_model"
class Form
  include ActiveModel::Model
  attr_reader :rate
  def initialize(attrs)
    super
    @rate = 2
  end
  def amount=(n)
    @total = -> { n * rate }
  end
  def total = @total.call
end
